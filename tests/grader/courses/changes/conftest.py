import pytest

from tests.support.changing import Desk


@pytest.fixture
def desk(world, as_):
    return Desk(world, as_(world.instructor))


@pytest.fixture
def member(world):
    return world.student("Asha")


@pytest.fixture
def student(as_, member):
    return as_(member)
