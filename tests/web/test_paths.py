"""What a contractor, an inspector and a regulator do, in Chromium."""

import base64
import hashlib
import zipfile

import docx
import yaml
from playwright.sync_api import expect

import checker
from checker.resources import EXAMPLES, RULES
from tests.drafting.documents import PIT, build
from tests.support import load

WALL = EXAMPLES / "soil-nail-wall.yaml"
INCLINATION = "GB50739-2011/5.4.2-2"  # 5° to 20°, should
APRON = "GB50739-2011/5.4.1-4a"  # at least 0.5 m, shall
QUESTION = "GB50739-2011/3.0.5"
MARKUP = "<img src=x onerror=alert(1)>"


def wall(apron="1.0", inclination="15", answered=True):
    """The example under one standard, as a file's text."""
    lines = WALL.read_text("utf-8").replace(", JGJ120-2012]", "]").splitlines(keepends=True)
    text = "".join(line for line in lines if answered or f"{QUESTION}," not in line)
    return text.replace("crest_apron: 1.0", f"crest_apron: {apron}").replace("ion: 15", f"ion: {inclination}", 1)


def drop(page, name, content):
    transfer = page.evaluate_handle(
        """([name, content]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([Uint8Array.from(atob(content), (each) => each.charCodeAt(0))], name));
            return transfer;
        }""",
        [name, base64.b64encode(content).decode()],
    )
    page.dispatch_event("main", "drop", {"dataTransfer": transfer})


def paste(target, text):
    target.focus()
    target.evaluate(
        """(element, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            element.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
        }""",
        text,
    )


def field(page, path):
    return page.locator(f'[id="at:{path}"]')


def finding(page, rule, kind):
    return page.locator(f'.finding[data-rule="{rule}"][data-kind={kind}]')


def stands(page, verdict):
    expect(page.locator("#standing")).to_have_text(verdict)


def saved(page, button, folder):
    with page.expect_download() as download:
        button.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_a_contractor_mends_an_example_and_saves_it(visit, tmp_path):
    page = visit("zh")
    page.get_by_label("从示例开始").select_option("soil-nail-wall")
    page.locator("#start").get_by_role("button", name="打开").click()
    stands(page, "符合")
    page.get_by_label("JGJ 120-2012").uncheck()
    page.get_by_label("土钉 1 长度").fill("10.5")
    expect(page.locator("figure:visible")).to_contain_text("10.5 m")

    page.get_by_label("土钉 1 倾角").fill("十五")
    stands(page, "未能核查")
    expect(page.locator("#verdict")).to_have_count(0)
    expect(page.locator("#form .fault")).to_contain_text("十五")
    page.reload()
    expect(page.get_by_label("土钉 1 倾角")).to_have_value("十五")
    expect(page.get_by_label("土钉 1 长度")).to_have_value("10.5")

    page.get_by_label("土钉 1 倾角").fill("25")
    expect(finding(page, INCLINATION, "advisory")).to_contain_text("25°")
    expect(page.get_by_label("土钉 1 倾角")).to_be_focused()
    page.get_by_role("button", name="怎样改才能满足").click()
    page.locator(f'.remedy[data-rule="{INCLINATION}"]').get_by_role("button", name="采用").click()
    expect(page.get_by_label("土钉 1 倾角")).to_have_value("20")
    stands(page, "符合")
    expect(finding(page, INCLINATION, "advisory")).to_have_count(0)

    tools = page.get_by_role("group", name="保存为")
    book, text = (saved(page, tools.get_by_role("button", name=name), tmp_path) for name in ("Excel", "YAML"))
    assert load(text)["works"][0]["nails"][0].items() >= {"length": "10.5", "inclination": "20"}.items()
    page.get_by_role("button", name="撤销").click()
    expect(page.get_by_label("土钉 1 倾角")).to_have_value("25")
    drop(page, book.name, book.read_bytes())
    expect(page.get_by_label("土钉 1 倾角")).to_have_value("20")


def test_a_contractor_starts_from_nothing_on_a_tablet(visit):
    page = visit("en", viewport={"width": 820, "height": 1180}, has_touch=True)
    page.get_by_label("Start an empty scheme").select_option("soil_nail_wall")
    page.get_by_role("button", name="Create").tap()
    stands(page, "Incomplete")
    expect(field(page, "works[1].depth")).to_have_attribute("data-wanted", "works[1].depth")
    page.get_by_role("button", name="Next to supply").press("Enter")
    expect(page.locator("[data-wanted]:focus")).to_have_count(1)

    # The spacing of the points on buildings is asked for only while there may be a building.
    spacing = field(page, "works[1].monitoring.layout.building_spacing")
    expect(spacing).to_be_visible()
    field(page, "works[1].neighbours").get_by_label("There are none").check()
    expect(spacing).to_have_count(0)

    page.locator('[data-do=paste][data-path="works[1].nails"]').tap()
    page.locator("#paste textarea").fill("长度(m)\t颜色\n9\t红")
    page.get_by_role("button", name="Fill the table").tap()
    expect(page.locator("#paste .fault")).to_contain_text("颜色")
    page.locator("#paste textarea").fill("深度(m)\t长度(m)\t水平间距(mm)\n1.2\t9\t1500\n2.7\t12\t1400\n")
    page.get_by_role("button", name="Fill the table").tap()
    expect(field(page, "works[1].nails[2].spacing")).to_have_value("1.4")
    paste(field(page, "works[1].nails[2].depth"), "2.6\t11\r\n4.1\t8\r\n")
    expect(field(page, "works[1].nails[2].depth")).to_have_value("2.6")
    expect(field(page, "works[1].nails[3].length")).to_have_value("8")
    page.get_by_role("button", name="Remove row 1").first.tap()
    expect(field(page, "works[1].nails[1].length")).to_have_value("11")
    stands(page, "Incomplete")
    assert page.evaluate("document.documentElement.scrollWidth") == 820


def test_figures_follow_their_rows_and_an_answer_is_saved(visit, tmp_path):
    claims = [{"rule": INCLINATION, "item": f"nails[{row}]", "value": f"{row}"} for row in (1, 2, 3)]
    work = {"id": "A", "type": "soil_nail_wall", "standards": ["GB50739-2011"], "claimed": claims}
    work["nails"] = [{"inclination": row} for row in (1, 2, 3)]
    page = visit("en")
    drop(page, "rows.yaml", yaml.dump({"format": 1, "phases": ["design"], "works": [work]}).encode())
    page.locator('[data-do=removeRow][data-path="works[1].nails[2]"]').click()
    finding(page, QUESTION, "needs_review").locator("summary").click()
    page.get_by_label("Evidence (chapter").fill("Chapter 3")
    page.get_by_role("button", name="Met", exact=True).click()
    expect(finding(page, QUESTION, "declared")).to_have_count(1)
    (work,) = load(saved(page, page.get_by_role("button", name="YAML"), tmp_path))["works"]
    assert [(claim["item"], claim["value"]) for claim in work["claimed"]] == [("nails[1]", "1"), ("nails[2]", "3")]
    assert work["answers"] == [{"rule": QUESTION, "answer": "true", "evidence": "Chapter 3"}]


def test_a_word_scheme_becomes_a_draft(visit, tmp_path):
    page = visit("zh")
    drop(page, "方案.pdf", b"%PDF-1.7")
    expect(page.locator("#notice")).to_contain_text(".docx")
    drop(page, "方案.docx", build(*PIT, "坡脚设止水帷幕。"))
    conflicts = page.locator("#draft [data-key=conflicts]")
    expect(conflicts).to_contain_text("开挖深度8.5m")
    expect(conflicts).to_contain_text("H=9.0m")
    expect(page.locator("#draft [data-key=standards]")).to_contain_text("已废止")
    expect(page.locator("#result .warning").first).to_contain_text("草稿")
    conflicts.get_by_role("button").click()
    expect(field(page, "works[1].depth")).to_be_focused()
    expect(field(page, "works[1].depth")).to_have_value("")
    expect(field(page, "works[1].nails[2].length")).to_have_value("12")

    page.get_by_role("button", name="全部").click()
    traced = finding(page, "JGJ120-2012/5.3.3c", "pass")  # the inclination
    page.locator("#result").get_by_label("依据标准").select_option("hazardous-works")
    expect(traced).to_be_hidden()
    page.locator("#result").get_by_label("依据标准").select_option("JGJ120-2012")
    traced.locator("summary").click()
    expect(traced.locator(".quoted")).to_contain_text("第四章")
    expect(page.locator("#draft [data-key=omissions]")).to_contain_text("止水帷幕")
    expect(page.locator(".field", has=field(page, "works[1].design_life"))).to_contain_text("个月")
    field(page, "works[1].nails[2].length").fill("13")
    kept = saved(page, page.get_by_role("button", name="YAML"), tmp_path)
    notes = [line for line in kept.read_text("utf-8").splitlines() if line.startswith("#")]
    assert load(kept)["works"][0]["nails"][1]["length"] == "13" and any("H=9.0m" in line for line in notes)
    assert [any(line.endswith(f"nails[{n}].length") for line in notes) for n in (1, 2)] == [True, False]
    asked = []
    page.on("dialog", lambda dialog: asked.append(dialog.message))
    page.get_by_role("button", name="确认数据").click()
    expect(page.locator("#result")).not_to_contain_text("草稿")
    assert "截水帷幕" in asked[0] and "开挖深度" in asked[0]


def test_an_inspector_reviews_and_compares(visit, tmp_path):
    text = wall(apron="0.3", inclination="25", answered=False).replace("西侧 3-3 剖面", f"'{MARKUP}'")
    (first := tmp_path / "first.yaml").write_text(text, "utf-8")
    page = visit("en")
    page.get_by_role("button", name="Review", exact=True).press("Enter")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Choose a file").press("Enter")
    chooser.value.set_files(first)
    stands(page, "Non-compliant")
    listed = page.locator(".finding:visible")
    expect(listed.first).to_have_attribute("data-rule", APRON)

    page.get_by_label("Strength", exact=True).select_option("should")
    expect(finding(page, INCLINATION, "advisory")).to_be_visible()
    expect(finding(page, APRON, "fail")).to_be_hidden()
    page.get_by_label("Strength", exact=True).select_option("")
    page.get_by_role("button", name="Needs review").click()
    expect(listed).to_have_count(1)
    page.get_by_role("button", name="Needs attention").click()

    listed.first.locator("summary").press("Enter")
    line = next(number for number, each in enumerate(text.splitlines(), 1) if "crest_apron" in each)
    expect(listed.first.locator(".sources")).to_contain_text(f"facing.crest_apron line {line}")

    question = finding(page, QUESTION, "needs_review")
    question.locator("summary").click()
    question.get_by_label("Evidence").fill(MARKUP)
    question.get_by_label("Reviewer").fill("Inspector")
    page.reload()
    question.locator("summary").click()
    expect(question.get_by_label("Evidence")).to_have_value(MARKUP)
    question.get_by_role("button", name="Not met").click()
    expect(finding(page, QUESTION, "fail")).to_be_visible()
    expect(page.locator("#decisions")).to_contain_text(MARKUP)
    expect(page.locator("main img")).to_have_count(0)

    review = saved(page, page.get_by_role("button", name="Save review file"), tmp_path)
    (answered,) = (each for each in checker.check(first, review=review)["findings"] if each["rule"] == QUESTION)
    assert answered["status"] == "fail"
    opinion = docx.Document(saved(page, page.get_by_role("group", name="Opinion").get_by_text("Word"), tmp_path))
    cells = " ".join(cell.text for table in opinion.tables for row in table.rows for cell in row.cells)
    assert "Apron at the crest" in cells and MARKUP in cells

    (second := tmp_path / "second.yaml").write_text(wall(inclination="25", answered=False), "utf-8")
    page.locator("#resubmitted").set_input_files(second)
    expect(page.locator("#comparison h3:has-text('Fixed (1)') + ul")).to_contain_text(APRON)
    expect(page.locator("#comparison")).to_contain_text("0.3 m → 1 m")
    expect(page.locator("#comparison h2")).to_contain_text("Non-compliant → Incomplete")
    expect(page.locator("#comparison .warning")).to_contain_text("JGJ 120-2012")
    page.get_by_role("button", name="Review the new version").click()
    stands(page, "Incomplete")  # the answer was given on the old one
    expect(page.locator("#result .warning").last).to_contain_text("stale")
    expect(page.locator("#decisions")).to_contain_text("stale")


def test_a_regulator_tries_a_rule_and_downloads_the_supplement(visit, server, tmp_path):
    def installed():
        return {path: hashlib.sha256(path.read_bytes()).digest() for path in RULES.rglob("*") if path.is_file()}

    before, page = installed(), visit("zh")
    page.get_by_role("button", name="规则", exact=True).click()
    drop(page, "wall.yaml", wall().encode())
    expect(page.locator("#name")).to_have_text("wall.yaml")
    page.get_by_label("标准", exact=True).select_option("GB50739-2011")
    entry = page.frame_locator("#book").locator(".entry.check", has_text="5.4.2-2")
    expect(entry).to_contain_text("土钉倾角")
    entry.get_by_role("button", name="试改").click()
    editor = page.get_by_label("changes.yaml")
    expect(editor).to_be_focused()
    copy = editor.input_value()

    editor.fill(copy.replace("20*deg", "12*m"))
    line = next(number for number, each in enumerate(copy.splitlines(), 1) if "require" in each)
    expect(page.locator(".code .marked")).to_have_text(str(line))
    expect(page.locator(".editor .fault")).to_contain_text(f"第 {line} 行")
    editor.fill(stricter := copy.replace("20*deg", "12*deg").replace("[5, 20]", "[5, 12]").replace("should", "shall"))
    page.reload()
    expect(editor).to_have_value(stricter)
    expect(page.locator("#trial")).to_contain_text("符合 → 不符合")
    expect(page.locator("#trial")).to_contain_text("未发现问题")

    zipfile.ZipFile(saved(page, page.get_by_role("button", name="下载补充规定"), tmp_path)).extractall(tmp_path / "own")
    assert checker.check(yaml.load(wall(), yaml.BaseLoader), rules=tmp_path / "own")["verdict"] == "non_compliant"
    page.get_by_role("button", name="审查方案").click()
    stands(page, "符合")
    assert installed() == before
    assert list(server[1].iterdir()) == []


def test_two_users_see_only_their_own(visit):
    def scheme(name, inclination):
        work = {"id": name, "type": "soil_nail_wall", "standards": ["GB50739-2011"]}
        return yaml.dump({"format": 1, "works": [work | {"nails": [{"inclination": inclination}]}]}).encode()

    one, other = visit("en"), visit("en")
    drop(one, "one.yaml", scheme("first-site", 31))
    expect(finding(one, INCLINATION, "advisory")).to_contain_text("31°")
    other.reload()
    expect(other.locator("#start")).to_be_visible()
    drop(other, "other.yaml", scheme("second-site", 42))
    expect(finding(other, INCLINATION, "advisory")).to_contain_text("42°")
    one.reload()
    expect(finding(one, INCLINATION, "advisory")).to_contain_text("31°")
    assert "second-site" not in one.content() and "first-site" not in other.content()
