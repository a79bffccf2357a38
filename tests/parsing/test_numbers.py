import random

import pytest

from modelgen.parsing.numbers import NumberError, decimal_mark, parse_number, parse_year, plain


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("£1,234", 1234),
        ("-£1,234,567.50", -1234567.5),
        ("£-5", -5),
        ("12.3%", 0.123),
        ("7 %", 0.07),
        ("(500)", -500),
        ("(£1,500)", -1500),
        ("£(1,500)", -1500),
        ("(2.5%)", -0.025),
        ("1e-09", 1e-9),
        ("1.5E+3", 1500),
        ("\u22124", -4),
        ("1\u00a0234.5", 1234.5),
        (" .5 ", 0.5),
        ("+3.", 3),
        ("0010", 10),
    ],
)
def test_numbers_as_people_type_them(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["1_000", "\u0661\u0662", "inf", "nan", "--1", "9" * 500])
def test_what_only_python_takes_for_a_number_is_refused(text):
    with pytest.raises(NumberError):
        parse_number(text)


@pytest.mark.parametrize(
    "text",
    [
        *("", "n/a", "nan", "inf", ".nan", "1e999", "1,23", "0,950", "12,34,567", "1.2.3", "1 2"),
        *("£1.2m", "£5%", "(-5)", "-(5)", "--5", "5-", "(5", "0x10", "1_000", "$5", "1:30", "½"),
    ],
)
def test_what_is_not_one_clear_number_is_refused(text):
    with pytest.raises(NumberError):
        parse_number(text)


def test_decimal_commas():
    assert [parse_number(each, ",") for each in ("1.234,5", "0,95", "1.234")] == [
        1234.5,
        0.95,
        1234,
    ]


def test_without_a_known_mark_only_what_has_one_meaning_is_read():
    assert [parse_number(each, None) for each in ("0,95", "0.950", "12")] == [0.95, 0.95, 12]
    with pytest.raises(NumberError, match=r"could be 1234 or 1\.234"):
        parse_number("1,234", None)


@pytest.mark.parametrize(
    ("fields", "delimiter", "mark"),
    [
        (["1,234", "7"], ",", "."),
        (["1,234", "7"], ";", None),
        (["1,234", "0,5"], ";", ","),
        (["1,234", "0.5"], ";", "."),
        (["0,5", "0.5"], ";", None),
        (["1.234", "0,5"], ",", None),
    ],
)
def test_the_mark_comes_from_what_the_file_shows(fields, delimiter, mark):
    assert decimal_mark(fields, delimiter) == mark


@pytest.mark.parametrize("text", ["2022", "2022/23", "2022-2023", "2022 – 23", "2022/2023"])
def test_charging_years(text):
    assert parse_year(text) == 2022


@pytest.mark.parametrize("text", ["2022/24", "22/23", "2022-04", "2022/2123", "April 2022"])
def test_what_is_not_a_charging_year_is_refused(text):
    with pytest.raises(NumberError):
        parse_year(text)


def test_any_number_reads_back_exactly():
    chance = random.Random(1)
    for _ in range(2000):
        number = chance.uniform(-1, 1) * 10 ** chance.randint(-20, 20)
        assert parse_number(plain(number)) == number
