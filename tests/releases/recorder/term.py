"""A few weeks of one course, lived through the service's own pages. Everyone in it is invented."""

import json
import re
import shutil
import time
from datetime import UTC, datetime
from unittest.mock import patch

import quizbank
from grader.store import clock
from grader.store.database import Database
from tests.releases.recorder.lms import REGISTRATION, Lms
from tests.releases.recordings import DATABASE_FILE
from tests.releases.using import PASSWORD, Site, query, soup, torquiz

CLASS_LIST = """\
Roll No,Name,Email,Section
ME001,Asha Invented,asha@example.org,A
ME002,Zoë Invented,zoe@example.org,A
ME003,Ravi Invented,ravi@example.org,B
ME004,Kiran Invented,kiran@example.org,B
ME005,Tomás Invented,tomas@example.org,B
ME006,Uma Invented,uma@example.org,B
"""
GIFT = "::Ductile::Which metal is ductile? {=Mild steel ~Grey cast iron}\n"
COURSE = {"title": "Solids (invented people)", "time_zone": "Asia/Kolkata", "decimal_mark": "."}
SETTINGS = {"carried_credit": 75, "counts": "best", "marks_release": "done", "solutions_release": "done"}
SHAFT, BEAM = "torsion/hollow-drive-shaft", "beams/joist-depth"

_WAITING = (
    "SELECT 1 FROM jobs WHERE run_after IS NOT NULL UNION SELECT 1 FROM attempts WHERE mark_after IS NOT NULL "
    "UNION SELECT 1 FROM lti_outbox WHERE send_after IS NOT NULL"
)


def september(day, hour, minute=0):
    """In UTC. Forms take the course's time, which is 5:30 later."""
    return datetime(2025, 9, day, hour, minute, tzinfo=UTC)


def links_in(text):
    return re.findall(r"/link/[\w-]+", text)


def id_in(response):
    return int(re.findall(r"\d+", response.request.path)[-1])


def _typed(key, how):
    if how == "right":
        return key.text
    if isinstance(key.value, float):
        return f"{key.value * {'near': 1.03, 'wrong': 2}[how]:.1f}"
    if how == "near":
        return {"A;B": "A", "tensile": "axial"}.get(key.text, key.text)
    return ("B" if key.text == "A" else "A") if re.fullmatch("[A-Z;]+", key.text) else "P / a"


class Term:
    def __init__(self, questions, data):
        self.questions, self.data, self.lms = questions, data, Lms()
        # The first administrator's link is printed only as the server starts.
        with (
            clock.set_to(september(1, 4)),
            patch("granian.server.common.AbstractServer.serve"),
            patch.dict("os.environ"),
        ):
            (self._first_link,) = links_in(torquiz("serve", "--data", data, "--port", 0).output)
        self.site = Site(Database.at(data), september(1, 4, 1), self.lms.answers, with_background=True)
        self.outages = []

    def rows(self, statement, *values):
        return query(self.data / DATABASE_FILE, statement, *values)

    def one(self, statement, *values):
        return self.rows(statement, *values)[0][0]

    def member(self, login):
        return self.one("SELECT m.id FROM memberships m JOIN users u ON u.id = user_id WHERE login = ?", login)

    def revision(self, own):
        return soup(self.teacher.get(f"/courses/1/questions/{own}")).select_one("#editor")["data-revision"]

    def settle(self):
        """Waits for the background work."""
        for _ in range(1200):
            if not self.rows(_WAITING):
                assert not (errors := self.rows("SELECT error FROM jobs WHERE error != ''")), errors
                return
            time.sleep(0.1)
        raise TimeoutError

    def go_to(self, moment):
        self.settle()
        self.site.set_clock(moment)

    def live(self):
        self.enrol()
        self.write_questions()
        self.do_homework()
        self.sit_the_midterm()
        self.go_to(september(20, 5))
        self.regrade()
        self.practise()
        self.connect_the_lms()
        self.move_files()
        self.begin_the_final()

    def enrol(self):
        visitor = self.site.as_
        visitor(None).post(self._first_link, {"name": "Ada Invented", "login": "ada", "password": PASSWORD})
        self.admin = self.site.as_("ada")
        (link,) = set(links_in(self.admin.post("/admin", {"name": "Meera Invented", "login": "meera"}).text))
        visitor(None).post(link, {"password": PASSWORD})
        self.teacher = teacher = self.site.as_("meera")
        teacher.post("/courses/new", COURSE)
        preview = soup(teacher.post("/courses/1/class-list", files={"file": ("class.csv", CLASS_LIST)}))
        form = {name: preview.select_one(f"[name={name}]")["value"] for name in ("carried", "shown")}
        slips = soup(teacher.post("/courses/1/class-list", form)).select(".slips li")
        links = {slip.b.text.split()[0]: links_in(slip.code.text)[0] for slip in slips}
        for name, login in (("Asha", "asha"), ("Zoë", "zoe"), ("Ravi", "ravi")):
            visitor(None).post(links.pop(name), {"login": login, "password": PASSWORD})
        self.unused_links = [links["Kiran"], links["Tomás"]]
        # The form for fresh links names the newest one, so that must be a link which the tour leaves alone.
        teacher.post(f"/members/{self.one('SELECT max(id) FROM memberships')}/link")

        teacher.post("/courses/1/join-code", {"joining": "open"})
        self.code = self.one("SELECT join_code FROM courses")
        visitor(None).post("/join", {"code": self.code, "name": "Tara Invented", "login": "tara", "password": PASSWORD})
        teacher.post(f"/members/{self.member('tara')}", {"role": "assistant", "active": "y"})
        self.admin.post("/admin/self-study", {"allowed": "yes"})
        visitor(None).post("/sign-up", {"name": "Sam Invented", "login": "sam", "password": PASSWORD})

    def _publish(self, source, own=None):
        own = own or id_in(self.teacher.post("/courses/1/questions/new"))
        url = f"/courses/1/questions/{own}"
        saved = self.teacher.post(f"{url}/draft", json={"revision": self.revision(own), "source": source}).json
        for name in re.findall(r"!\[.*\]\((.+)\)", source):
            self.teacher.post(f"{url}/images", files={"images": (name, (self.questions / name).read_bytes())})
        result = self.teacher.post(f"{url}/publish", json={"revision": saved["revision"]}).json
        assert result["published"], result
        return own

    def source(self, name):
        return (self.questions / f"{name}.yaml").read_text(encoding="utf-8")

    def write_questions(self):
        self.with_image = self._publish(self.source("every-part"))
        # Its first version has a wrong key, which a regrade mends.
        self.lever = self._publish(self.source("lever").replace("F * a", "2 * F * a"))
        self.draft = id_in(self.teacher.post("/courses/1/questions/copy", {"id": BEAM}))
        self.teacher.post("/courses/1/bank/reserve", {"id": BEAM, "reserved": "yes"})

    def _assign(self, title, kind, questions, *, as_choice=None, **settings):
        """A list among `questions` is a pool."""
        self.teacher.post("/courses/1/assignments/new", {"title": title, "kind": kind})
        assignment = self.one("SELECT max(id) FROM assignments")
        url = f"/assignments/{assignment}"
        for each in questions:
            self.teacher.post(f"{url}/questions/add", {"id": each} | ({"pool": "y"} if isinstance(each, list) else {}))
        if as_choice:
            item = self.one("SELECT id FROM items WHERE assignment_id = ? AND position = ?", assignment, as_choice)
            self.teacher.post(f"{url}/questions", {f"marks-{item}": 2, f"choice-{item}": "y"})
        self.teacher.post(f"{url}/settings", {"title": title, **SETTINGS, **settings})
        return assignment

    def _start(self, login, assignment, **form):
        self.site.as_(login).post(f"/assignments/{assignment}/start", form)
        return self.one("SELECT max(id) FROM attempts")

    def sheets(self, attempt):
        """Each one's id, position and keys."""
        found = "SELECT id, position, drawn, source, images FROM sheets JOIN question_versions ON digest = version"
        for sheet, position, drawn, source, images in self.rows(f"{found} WHERE attempt_id = ? ORDER BY 2", attempt):
            yield sheet, position, quizbank.parse(source, images=json.loads(images)).restore(json.loads(drawn)).keys

    def _check(self, login, attempt, how, only=None):
        for _, position, keys in self.sheets(attempt):
            if only in (None, position):
                form = {f"part-{name}": _typed(key, how).split(";") for name, key in keys.items()}
                self.site.as_(login).post(f"/attempts/{attempt}/questions/{position}", form | {"action": "check"})

    def _save(self, login, attempt, *hows):
        """One way of answering for each question, until they run out."""
        for (sheet, _, keys), how in zip(self.sheets(attempt), hows, strict=False):
            changes = [("answer", name, _typed(key, how)) for name, key in keys.items()]
            changes += [("visit", "", "95"), ("flag", "", "1" * (how != "right"))]
            stamp = clock.to_stamp(clock.now())
            sent = [{"sheet": sheet, "kind": k, "part": p, "stamp": stamp, "text": t} for k, p, t in changes]
            self.site.as_(login).post(f"/attempts/{attempt}/save", json={"changes": sent})

    def _finish(self, login, attempt):
        self.site.as_(login).post(f"/attempts/{attempt}/finish")

    def _give_back(self, assignment, attempt, began, minutes):
        form = {"began": began, "minutes": minutes}
        self.teacher.post(f"/assignments/{assignment}/outage", form)
        self.outages.append({"assignment": assignment, "attempt": attempt, "form": form})

    def do_homework(self):
        rules = {"due_at": "2025-09-08T17:00", "tries": 3, "try_penalty": 10, "late_days": 3, "late_penalty": 20}
        self.homework = self._assign(
            "Homework 1", "homework", ["own/every-part", SHAFT, "own/lever"], attempts=2, publish="y", **rules
        )
        self.go_to(september(5, 10))
        attempt = self._start("asha", self.homework)
        for how in ("wrong", "near", "right"):
            self._check("asha", attempt, how)
        self._finish("asha", attempt)
        self.reviewed = self._start("zoe", self.homework)
        self._check("zoe", self.reviewed, "near")
        self._check("zoe", self.reviewed, "wrong", only=2)
        self.site.as_("zoe").post(f"/attempts/{self.reviewed}/questions/3/report", {"text": "The key looks doubled."})
        self._finish("zoe", self.reviewed)
        self._check("zoe", self._start("zoe", self.homework, number=2), "wrong", only=1)
        self.go_to(september(9, 10))
        late = self._start("ravi", self.homework)
        self._check("ravi", late, "right")
        self._finish("ravi", late)

    def sit_the_midterm(self):
        pool = ["torsion/coupling-power", "torsion/polar-modulus-of-a-tube"]
        rules = {"opens_at": "2025-09-15T10:00", "due_at": "2025-09-15T12:00", "seconds": 45, "scheme": "gate"}
        questions = ["own/every-part", BEAM, pool, "stress/glued-scarf-joint", "axial/heated-rod-with-a-gap"]
        self.midterm = self._assign(
            "Midterm", "exam", questions, as_choice=2, attempts=1, access_code="hall 3", publish="y", **rules
        )
        allowance = {"extra_seconds": 15, "reason": "A scribe"}
        self.teacher.post(f"/assignments/{self.midterm}/allowances/{self.member('zoe')}", allowance)
        self.papers = id_in(self.teacher.post(f"/assignments/{self.midterm}/print", {"each": "section", "section": ""}))
        self.go_to(september(15, 4, 31))
        asha, zoe, ravi = (self._start(login, self.midterm, code="hall 3") for login in ("asha", "zoe", "ravi"))
        self._save("asha", asha, "right", "right", "right", "wrong", "right")
        self._save("zoe", zoe, "near", "wrong", "near", "right")
        self._save("ravi", ravi, "wrong", "right", "wrong")
        self.go_to(september(15, 5))
        self._give_back(self.midterm, zoe, "2025-09-15T10:20", 5)
        self._finish("asha", asha)
        self._finish("zoe", zoe)
        self.go_to(september(15, 6))
        self.site.as_("ravi").get(f"/attempts/{ravi}")
        self._save("ravi", ravi, "right")  # After his time ran out.

    def correction_url(self, assignment, position):
        ((item, versions),) = self.rows(
            "SELECT id, versions FROM items WHERE assignment_id = ? AND position = ?", assignment, position
        )
        return f"/assignments/{assignment}/regrade/{item}/{json.loads(versions)[0]}"

    def _propose(self, url, **form):
        job = id_in(self.teacher.post(url, {"reason": "An invented reason", **form}))
        self.settle()
        return job

    def _apply(self, url, **form):
        self.teacher.post(f"/regrades/{self._propose(url, **form)}/apply")
        self.settle()

    def regrade(self):
        self._publish(self.source("lever"), self.lever)
        homework, midterm, url = self.homework, self.midterm, self.correction_url
        self._apply(url(homework, 3), kind="version", target="")
        self._apply(url(homework, 1), kind="accept", target="part:name", text="axial")
        self._apply(url(midterm, 1), kind="accept", target="part:s", text="4%")
        self._apply(url(homework, 2), kind="key", target="step:theta", text="2 * T * L / (G * J)")
        self._apply(url(midterm, 1), kind="all", target="part:safe")
        self._apply(url(midterm, 4), kind="drop", target="")
        self._apply(url(midterm, 5), kind="all", target="")
        self._apply(f"/corrections/{self.one('SELECT max(id) FROM corrections')}/undo")
        override = {"part": "tau", "marks": "1.25", "comment": "Sound working"}
        self.teacher.post(f"/attempts/{self.reviewed}/questions/2/override", override)
        self.teacher.post("/reports/1", {"reply": "It was. Thank you."})
        self.proposed = self._propose(url(midterm, 2), kind="drop", target="")

    def practise(self):
        for login in ("zoe", "sam"):
            browser = self.site.as_(login)
            browser.post("/practice", {"like": SHAFT})
            attempt = self.one("SELECT max(id) FROM attempts")
            browser.post(f"/attempts/{attempt}/questions/1", {"hint": 1})
            self._check(login, attempt, "right")
        browser.post(f"/attempts/{attempt}/questions/1/report", {"text": "Which unit is wanted?"})
        mock = id_in(browser.post("/mock-tests", {"length": 5, "topic": "torsion"}))
        self._save("sam", mock, "right", "wrong", "right", "right")
        self._finish("sam", mock)

    def connect_the_lms(self):
        self.admin.post("/admin/lms", REGISTRATION)
        for login in ("meera", "ravi"):
            browser = self.site.as_(login)
            ticket = self.lms.ticket(browser, login)
            page = browser.post("/lti/link-account", ticket | {"login": login, "password": PASSWORD})
            if login == "meera":
                page = browser.post(page.request.path, {"course": 1})
                browser.post(page.request.path, {"assignment": self.homework})
        lena = self.site.as_(None)
        lena.post("/lti/enter", self.lms.ticket(lena, "lena"))
        self.teacher.post("/courses/1/lms/1/roster")

    def move_files(self):
        post, source = self.teacher.post, self.source("twist-formula").replace("id: torsion/", "id: own/")
        self.upload = id_in(post("/courses/1/questions/uploads", {"publish": "y"}, files={"files": ("t.yaml", source)}))
        self.imported = id_in(post("/courses/1/import", files={"file": ("metals.gift", GIFT)}))
        export = {"format": "moodle", "variants": 2, "which": "ticked", "id": "own/lever"}
        self.exported = id_in(post("/courses/1/export", export))

    def begin_the_final(self):
        self.go_to(september(22, 4, 30))
        self.second_homework = self._assign("Homework 2", "homework", ["own/lever", "own/twist-formula"], publish="y")
        self.open_homework = self._start("ravi", self.second_homework)
        self._check("ravi", self.open_homework, "wrong")
        rules = {"seconds": 180, "scheme": "standard", "attempts": 1, "sections": "A", "publish": "y"}
        self.final = self._assign("Final", "exam", ["own/every-part", SHAFT, "own/lever"], as_choice=3, **rules)
        self.unpublished = self._assign("Next year's quiz", "homework", [SHAFT])
        # The highest id is deleted, so that only the database's counter knows that it was used.
        self.teacher.post(f"/assignments/{self._assign('A slip', 'homework', [])}/delete")
        self.running = self._start("asha", self.final)
        self._save("asha", self.running, "right")
        self.go_to(september(22, 4, 50))
        self._give_back(self.final, self.running, "2025-09-22T10:10", 1)
        self.site.as_(None).send("POST", "/sign-in", {"login": "nobody", "password": "a wrong password"})

    def leave(self, database, backup):
        """Writes the two files, and returns what the tests must know about them."""
        self.settle()
        for (table,) in self.rows("SELECT name FROM sqlite_master WHERE type = 'table'"):
            assert self.rows(f"SELECT 1 FROM {table}"), f"Nothing is stored in {table}."
        assert torquiz("backup", backup, "--data", self.data).exit_code == 0
        assert self.one("PRAGMA wal_checkpoint(TRUNCATE)") == 0
        shutil.copyfile(self.data / DATABASE_FILE, database)
        _, *unanswered = self.sheets(self.running)
        return {
            "note": "Every person is invented. Every password, secret and key is a throwaway.",
            "moment": clock.now().isoformat(),
            "logins": dict(self.rows("SELECT login, name FROM users WHERE password_hash IS NOT NULL ORDER BY id")),
            "instructor": "meera",
            "unused_link": self.unused_links[0],
            "outages": self.outages,
            "running_exam": {
                "student": "asha",
                "attempt": self.running,
                "still_to_answer": [
                    {"sheet": sheet, "part": name, "text": key.text}
                    for sheet, _, keys in unanswered
                    for name, key in keys.items()
                ],
            },
            "lms": self.lms.answers,
        }
