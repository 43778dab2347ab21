import os
import sys

import pytest

from grader.courses.authoring.sandbox import MAX_MEMORY, Sandbox, TooCostly


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces the limit on memory.")
def test_costly_work_ends_and_the_next_goes_on():
    confined = Sandbox(cpu_seconds=0.3)
    first = confined.run(os.getpid)
    assert first != os.getpid()
    with pytest.raises(TooCostly):
        confined.run(bytearray, MAX_MEMORY)
    with pytest.raises(ZeroDivisionError):
        confined.run(divmod, 1, 0)
    assert confined.run(os.getpid) == first
    with pytest.raises(TooCostly):
        confined.run(sum, range(10**13))
    assert confined.run(divmod, 7, 2) == (3, 1)
