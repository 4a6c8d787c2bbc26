import pytest
from hypothesis import settings

from tests.desktop import x_server

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def display():
    with x_server() as env:
        yield env
