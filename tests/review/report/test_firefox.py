"""The report in the system's Firefox, which Playwright cannot drive: the page drives itself."""

import json
import shutil
import subprocess
from threading import Timer

import pytest

from modelgen.review.audit.auditor import Auditor
from tests.review.report.pages import address
from tests.review.workbooks import book_for, cell_of, path_of

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")
SETTINGS = {
    "browser.dom.window.dump.enabled": True,
    # Firefox would otherwise call its makers on starting.
    "network.dns.disabled": True,
    "datareporting.policy.dataSubmissionEnabled": False,
    "network.captive-portal-service.enabled": False,
}
DRIVER = """<script>
const seen = { errors: [] };
addEventListener("error", (event) => seen.errors.push(event.message));
const find = (selector) => document.querySelector(selector);
const after = (act) => new Promise((done) => {
  addEventListener("hashchange", () => setTimeout(done), { once: true });
  act();
});
addEventListener("load", async () => {
  try {
    while (!("ready" in document.body.dataset)) await new Promise((done) => setTimeout(done, 20));
    seen.verdict = find("h1").textContent;
    find("#search input").value = "Non-Domestic Aggregated No Residual unit rate 1";
    find("#search input").dispatchEvent(new Event("input"));
    await after(() => find("#matches a").click());
    seen.found = [find("#address").textContent, find("#value").textContent];
    await after(() => find("#precedents a[href^='#cell']").click());
    seen.precedent = find("#address").textContent;
    await after(() => history.back());
    seen.back = find("#address").textContent;
  } catch (error) {
    seen.errors.push(String(error));
  }
  dump(`SEEN ${JSON.stringify(seen)}\\n`);
});
</script>"""


def seen_in_firefox(page, profile):
    profile.mkdir()
    lines = (f'user_pref("{key}", {json.dumps(value)});\n' for key, value in SETTINGS.items())
    (profile / "user.js").write_text("".join(lines), encoding="utf-8")
    command = [
        FIREFOX,
        "--headless",
        "--offline",
        "--no-remote",
        "--profile",
        profile,
        page.as_uri(),
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as firefox:
        watchdog = Timer(600, firefox.kill)
        watchdog.start()
        said = next((line for line in firefox.stdout if line.startswith("SEEN ")), "")
        watchdog.cancel()
        firefox.terminate()
    assert said, "Firefox did not finish"
    return json.loads(said.removeprefix("SEEN "))


@pytest.mark.slow
@pytest.mark.skipif(not FIREFOX, reason="Firefox is not installed")
def test_a_tariff_is_found_and_traced(tmp_path):
    page, tariff = tmp_path / "report.html", cell_of("cdcm", "Tariffs", row=2)
    report = Auditor.of(path_of("cdcm")).report()
    page.write_text(report.replace("</head>", DRIVER + "</head>", 1), encoding="utf-8")
    seen = seen_in_firefox(page, tmp_path / "profile")
    assert seen.pop("precedent") not in ("", address(tariff))
    assert seen == {
        "errors": [],
        "verdict": "This is the model as issued.",
        "found": [address(tariff), f"{book_for('cdcm').stored[tariff]:.3f} p/kWh"],
        "back": address(tariff),
    }
