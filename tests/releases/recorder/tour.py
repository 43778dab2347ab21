"""A request for every route and method, and what the release shows of its own database."""

from grader.store import clock
from grader.store.database import Database
from tests.releases.recorder.lms import LOGIN, REGISTRATION
from tests.releases.recorder.term import CLASS_LIST, COURSE, GIFT, SETTINGS, SHAFT, id_in
from tests.releases.recordings import DATABASE_FILE
from tests.releases.using import PASSWORD, Site, add_settings, decimals_in, hand_in, marks_on, query, soup, words

_DOT = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>'
_MOODLE_GRADES = (
    "First name,Last name,ID number,Institution,Department,Email address,Assignment: Midterm (Real),"
    "Last downloaded from this course\nAsha,Invented,ME001,,,asha@example.org,-,1758500000\n"
)


def _get(login, *urls):
    return [{"as": login, "method": "GET", "url": url} for url in urls]


def _post(login, url, form=None, **more):
    return {"as": login, "method": "POST", "url": url, **({"form": form} if form else {}), **more}


def _launches(term):
    """These leave launches half done in the database, for the tour to complete before they expire."""
    lms, visitor, teacher = term.lms, term.site.as_(None), term.teacher
    yield from _get(None, "/lti/keys", "/lti/launch", "/lti/login?" + "&".join(map("=".join, LOGIN.items())))
    yield _post(None, "/lti/login", LOGIN)
    yield _post(None, "/lti/launch", lms.begin(visitor, "lena"))
    yield _post(None, "/lti/enter", lms.ticket(visitor, "lena"))
    yield _post(None, "/lti/link-account", lms.ticket(visitor, "zoe") | {"login": "zoe", "password": PASSWORD})
    yield _post(None, "/lti/pick", lms.ticket(visitor, "meera", picking=True) | {"assignment": term.homework})
    launch = f"/lti/launches/{id_in(teacher.post('/lti/enter', lms.ticket(teacher, 'meera', course='me305')))}"
    yield from _get("meera", launch, f"{launch}/course")
    yield _post("meera", f"{launch}/course", COURSE)
    yield _post("meera", launch)


def _visitors(term):
    kiran, tomas = term.unused_links
    yield from _get(None, "/", "/healthz", "/sign-in", "/sign-up", f"/join?code={term.code}", kiran)
    yield _post(None, "/try", {"seed": 1, "part-T": "900"})
    yield _post(None, "/read", json={"text": "1.2 kN m", "unit": "N*m", "decimals": None, "sigfigs": None, "mark": "."})
    yield _post(None, "/sign-in", {"login": "tara", "password": PASSWORD})
    yield _post(None, "/sign-up", {"name": "Noor Invented", "login": "noor", "password": PASSWORD})
    yield _post(None, "/join", {"code": term.code, "name": "Jo Invented", "login": "jo", "password": PASSWORD})
    yield _post(None, kiran, {"login": "kiran", "password": PASSWORD})
    yield _post("sam", f"{tomas}/claim")


def _students(term):
    exam, homework = f"/attempts/{term.running}", f"/attempts/{term.open_homework}/questions/1"
    sheet, _, keys = next(term.sheets(term.running))
    change = {"sheet": sheet, "kind": "answer", "part": next(iter(keys)), "text": "1"}
    yield from _get("asha", exam, f"{exam}?q=2", f"{exam}/sheets/3", f"{exam}/state")
    yield _post("asha", f"{exam}/save", json={"changes": [change | {"stamp": clock.to_stamp(clock.now())}]})
    yield _post("asha", f"{exam}/finish")
    yield from _get("ravi", "/", "/account", "/courses/1", f"/assignments/{term.homework}", homework)
    yield _post("ravi", homework, {"part-M": "100 N m", "action": "check"})
    yield _post("ravi", f"{homework}/report", {"text": "Is the arm square to the force?"})
    yield _post("zoe", f"/assignments/{term.second_homework}/start")
    theory = {link["href"] for link in soup(term.site.as_("sam").get("/progress")).select("a[href^='/theory/']")}
    yield from _get("zoe", "/practice", "/progress", *sorted(theory))
    yield _post("zoe", "/practice", {"topic": "torsion"})
    yield _post("zoe", "/mock-tests", {"length": 5, "topic": "torsion"})
    yield _post("ravi", "/account", {"old_password": PASSWORD, "new_password": "another invented password"})
    yield _post("ravi", "/sign-out")


def _assignments(term):
    midterm, spare, zoe = f"/assignments/{term.midterm}", f"/assignments/{term.unpublished}", term.member("zoe")
    pages = ("questions", "settings", "copy", f"allowances/{zoe}", "outage", "live", "insight", "print", "regrade")
    papers, correction = f"/papers/{term.papers}", term.correction_url(term.midterm, 1)
    yield from _get("meera", *(f"{midterm}/{page}" for page in pages), papers, f"{papers}/1", f"{papers}/1/keys")
    yield from _get("meera", correction, f"/attempts/{term.reviewed}/inspect", "/reports/1")
    for (job,) in term.rows("SELECT id FROM jobs WHERE kind LIKE '%regrade%'"):
        yield from _get("meera", f"/regrades/{job}")
    yield _post("meera", f"/regrades/{term.proposed}/apply")
    yield _post("meera", correction, {"kind": "drop", "target": "", "reason": "Unclear"})
    yield _post("meera", "/corrections/1/undo", {"reason": "It was right before"})
    override = {"part": "T", "marks": 1, "comment": "Sound working"}
    yield _post("meera", f"/attempts/{term.reviewed}/questions/2/override", override)
    yield _post("meera", "/reports/1", {"reply": "Mended."})
    yield _post("meera", f"{midterm}/allowances/{zoe}", {"extra_attempts": 1})
    yield _post("meera", f"{midterm}/outage", {"began": "2025-09-15T10:05", "minutes": 2})
    yield _post("meera", f"{midterm}/print", {"each": "unnamed", "section": "", "count": 2})
    yield _post("meera", f"{midterm}/copy", {"course": 1, "days_later": 364})
    yield _post("meera", f"{spare}/questions/add", {"id": "own/lever"})
    yield _post("meera", f"{spare}/questions")
    yield _post("meera", f"{spare}/settings", {"title": "Quiz", **SETTINGS})
    yield _post("meera", f"{spare}/switch", {"to": "publish"})
    yield _post("meera", f"{spare}/delete")


def _authors(term):
    questions, export = "/courses/1/questions", f"/courses/1/export/{term.exported}"
    lever, draft, preview = (
        f"{questions}/{term.lever}",
        f"{questions}/{term.draft}",
        f"/courses/1/bank/preview?id={SHAFT}",
    )
    yield from _get("meera", questions, lever, draft, f"{lever}/file", f"{questions}/{term.with_image}/file", preview)
    yield from _get("meera", f"{questions}/uploads/{term.upload}", f"/courses/1/import/{term.imported}")
    yield from _get("meera", export, f"{export}/file")
    revision, source = {"revision": term.revision(term.lever)}, term.source("lever")
    yield _post("meera", f"{lever}/preview", json={"seed": 2})
    yield _post("meera", f"{lever}/publish", json=revision)
    yield _post("meera", f"{lever}/draft", json=revision | {"source": source + "difficulty: 2\n"})
    yield _post("meera", f"{draft}/images", files={"images": ["dot.svg", _DOT]})
    yield _post("meera", f"{questions}/files")
    yield _post("meera", f"{questions}/new")
    yield _post("meera", f"{questions}/copy", {"id": SHAFT})
    yield _post("meera", f"{questions}/uploads", files={"files": ["lever.yaml", source]})
    yield _post("meera", f"{draft}/delete")
    yield _post("meera", preview, {"part-T": "900"})
    yield _post("meera", "/courses/1/bank/reserve", {"id": SHAFT, "reserved": "yes"})
    yield _post("meera", "/courses/1/import", files={"file": ["metals.gift", GIFT]})
    yield _post("meera", "/courses/1/export", {"format": "qti21", "variants": 1, "which": "own"})


def _courses(term):
    course, ravi = "/courses/1", term.member("ravi")
    pages = "assignments assignments/new settings log bank import export grade-files gradebook gradebook.csv insight"
    pages += " lms lms/links/1 people reports class-list sign-in-links"
    yield from _get("meera", "/courses/new", f"/members/{ravi}", *(f"{course}/{page}" for page in pages.split()))
    yield _post("meera", "/courses/new", COURSE)
    yield _post("meera", f"{course}/assignments/new", {"title": "Quiz 2", "kind": "exam"})
    yield _post("meera", f"{course}/settings", COURSE)
    yield _post(
        "meera", f"{course}/grade-files", {"format": "xlsx", "assignment": 0, "detail": "question", "key": "ID"}
    )
    yield _post("meera", f"{course}/grade-files/fill", files={"file": ["grades.csv", _MOODLE_GRADES]})
    yield _post("meera", f"{course}/class-list", files={"file": ["class.csv", CLASS_LIST]})
    edition = soup(term.teacher.get(f"{course}/sign-in-links")).select_one("[name=edition]")["value"]
    yield _post("meera", f"{course}/sign-in-links", {"edition": edition})
    yield _post("meera", f"{course}/join-code", {"joining": "closed"})
    yield _post("meera", f"/members/{ravi}", {"student_id": "ME003", "section": "A", "role": "student", "active": "y"})
    yield _post("meera", f"/members/{term.member('asha')}/link")
    yield _post("meera", f"{course}/lms/links/1/assignment", {"assignment": term.midterm})
    for action in (f"links/1/resend/{ravi}", "links/1/resend", "1/roster", "1/disconnect"):
        yield _post("meera", f"{course}/lms/{action}")


def _administrators(term):
    sam = "/admin/users/" + str(term.one("SELECT id FROM users WHERE login = 'sam'"))
    yield from _get("ada", "/admin", "/admin/lms", "/admin/lms/1", "/admin/reports", "/admin/reports/2")
    yield from _get("ada", f"{sam}/data.json", f"{sam}/erase")
    yield _post("ada", "/admin", {"name": "Ivan Invented", "login": "ivan"})
    yield _post("ada", "/admin/reports/2", {"reply": "Any."})
    yield _post("ada", "/admin/self-study", {"allowed": "no"})
    yield _post("ada", f"{sam}/link")
    yield _post("ada", f"{sam}/powers", {"level": "instructor"})
    yield _post("ada", f"{sam}/erase", {"name": "Sam Invented"})
    yield _post("ada", "/admin/lms", REGISTRATION | {"client_id": "another"})
    yield _post("ada", "/admin/lms/1", REGISTRATION | {"name": "Renamed"})
    yield _post("ada", "/admin/lms/key")
    yield _post("ada", "/admin/lms/1/remove")


def requests(term):
    """In an order in which each can succeed. None names a row that an earlier one makes."""
    for group in (_launches, _visitors, _students, _assignments, _authors, _courses, _administrators):
        yield from group(term)


def _site(release, data):
    return Site(Database.at(data), release.moment, release["term"]["lms"])


def answers(release, sent, data):
    # Only a demo's database offers /try.
    add_settings(release.unpack("database", data / DATABASE_FILE), release["term"]["demo_settings"])
    with _site(release, data) as site:
        visits = [request | {"answer": a} for request, a in zip(sent, site.tour(sent, release.moment), strict=True)]
    # A static file's address holds a hash of them all, so nothing outside can rely on one.
    rules = [rule for rule in site.app.url_map.iter_rules() if rule.endpoint != "static"]
    unvisited = {(rule.rule, method) for rule in rules for method in rule.methods - {"HEAD", "OPTIONS"}}
    for visit in visits:
        rule, _ = site.app.url_map.bind("").match(visit["url"].partition("?")[0], visit["method"], return_rule=True)
        visit["route"] = rule.rule
        unvisited.discard((rule.rule, visit["method"]))
    failed = [v for v in visits if v["answer"]["status"] != 200 and (v["method"], v["url"]) != ("GET", "/lti/launch")]
    assert not failed and not unvisited, (failed, unvisited)
    return visits


def pages(release, data):
    file, term = release.unpack("database", data / DATABASE_FILE), release["term"]
    instructor = term["instructor"]
    attempts = query(file, "SELECT a.id, login, assignment_id FROM attempts a JOIN users u ON u.id = user_id")
    reviews = [(instructor, f"/attempts/{attempt}/inspect") for attempt, _, assigned in attempts if assigned]
    reviews += [(login, f"/attempts/{id_}") for id_, login, _ in attempts if login != term["running_exam"]["student"]]
    papers = [f"/papers/{job}/1/keys" for (job,) in query(file, "SELECT id FROM jobs WHERE kind = 'papers'")]
    with _site(release, data) as site:
        teacher = site.as_(instructor)
        return {
            "gradebooks": {url: teacher.get(url).text for url in ["/courses/1/gradebook.csv"]},
            "printed_keys": {url: decimals_in(words(teacher.get(url))) for url in papers},
            "lti_keys": teacher.get("/lti/keys").json["keys"],
            "reviews": [
                {"as": login, "url": url, "shows": marks_on(site.as_(login).get(url))} for login, url in reviews
            ],
            "handed_in": marks_on(hand_in(site, term["running_exam"])),
        }
