import gc

import pytest

from support import HOST


@pytest.fixture(autouse=True)
def cycles_are_collected_on_the_main_thread():
    """Sage corrupts its own PARI if the collector frees a PARI value on another thread, even without icm."""
    if HOST != "python":
        gc.disable()
    yield
    gc.collect()
