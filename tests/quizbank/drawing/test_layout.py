"""Labels as a real browser measures them."""

import numpy as np
import pytest

import quizbank
from quizbank.variants.sampling import Sample
from quizbank.variants.screening import Screening, rows_passing
from tests.quizbank.figures.drawn import ANY_PART, random_shaft
from tests.quizbank.figures.random_models import random_bar, random_point
from tests.support.making import question
from tests.support.tiers import every_question


def extremes(bank_question):
    """Of 2,000 variants, those in which a given or a step is at its least or greatest."""
    batch = next(iter(Sample(bank_question, 2000)))
    screening = Screening(batch.question, batch.workings)
    fit = rows_passing(screening.faults, batch.workings.count)
    rows = {int(fit[0])}
    for name in (*bank_question.givens, *bank_question.steps):
        values = np.broadcast_to(batch.workings[name], batch.workings.count)[fit]
        rows.update(fit[np.argsort(values)[[0, -1]]].tolist())
    return [batch.variant(row) for row in sorted(rows)]


@every_question
def test_bank_questions_at_the_extremes_of_their_ranges(faults_in, question_id):
    assert faults_in(extremes(quizbank.load(question_id))) == {}


def test_random_shafts(faults_in):
    assert faults_in(map(random_shaft, range(80))) == {}


def test_random_bars(faults_in):
    assert faults_in(map(random_bar, range(60))) == {}


def test_random_states_of_stress(faults_in):
    assert faults_in(map(random_point, range(60))) == {}


def test_inclined_planes_at_every_angle(faults_in):
    elements = question(f"""
        text: '[[a]] [[s]]'
        given: {{a: 0 deg, s: -123.45 MPa}}
        figure:
          - {{kind: element, sigma_x: s, sigma_y: -s, tau: s, plane: a}}
          - {{kind: element, sigma_x: s, sigma_y: -s, tau: s, plane: a, sigma_plane: s, tau_plane: s}}
        {ANY_PART}""")
    assert faults_in(elements.variant(a=angle) for angle in range(-180, 181, 15)) == {}


@pytest.mark.parametrize("small", ["1 mm", "999.5 mm"])
def test_other_kinds_at_odd_proportions(faults_in, small):
    others = question(f"""
        text: '[[d]] [[D]] [[n]] [[W]] [[T]]'
        given: {{d: {small}, D: 1000.5 mm, n: 30, W: -12345 N, T: 123456 N*m}}
        figure:
          - {{kind: section, sections: {{First of three: {{outer: d}}, Second of three: {{outer: D, inner: d}},
              Third of three: {{layers: {{core: {{outer: d}}, sleeve: {{outer: D, inner: d}}}}}}}}}}
          - {{kind: coupling, shaft: D, pitch: D, bolt: d, bolts: n, torque: T}}
          - {{kind: bracket, legs: {{PQ: d, QR: D, RS: d}}, load: W, diameter: d}}
          - {{kind: bracket, legs: {{PQ: D, QR: d}}, load: W, diameter: d}}
        {ANY_PART}""")
    assert faults_in([others.variant()]) == {}
