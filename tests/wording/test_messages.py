from modelgen.wording.messages import did_you_mean, first_few, nearest


def test_a_list_is_cut_only_when_it_is_longer_than_the_limit():
    assert first_few("abc", 3) == "a, b, c"
    assert first_few(range(1203), 3) == "0, 1, 2 and 1,200 more"


def test_only_a_near_spelling_is_suggested():
    assert did_you_mean(nearest("volume", ["days", "volumes"])) == "Did you mean 'volumes'?"
    assert did_you_mean(nearest("price", ["days", "volumes"])) == ""
