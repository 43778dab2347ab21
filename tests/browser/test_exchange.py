from playwright.sync_api import expect

GIFT = "::Rod:: How long? {#5:1}\n\n::Essay on shafts:: Why? {}\n\n::Pairs:: Match. {=a -> 1 =b -> 2}"


def test_questions_come_in_and_go_out(world, visit, inspect_page):
    page = visit(world.instructor)
    page.goto(f"/courses/{world.course.id}/import")
    inspect_page(page, "import")
    page.get_by_label("File").set_input_files({"name": "bank.gift", "mimeType": "text/plain", "buffer": GIFT.encode()})
    page.get_by_role("button", name="Import").click()
    expect(page.locator("#published")).to_have_text("2")
    inspect_page(page, "imported")
    page.goto(f"/courses/{world.course.id}/export")
    inspect_page(page, "export")
    page.get_by_label("QTI 2.1").check()
    page.get_by_label("Pairs", exact=True).check()
    page.get_by_role("button", name="Make the file").first.click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the file").click()
    assert download.value.path().read_bytes().startswith(b"PK")
    inspect_page(page, "exported")
