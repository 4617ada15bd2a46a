from contextlib import ExitStack, contextmanager
from uuid import uuid4

import pytest
from setting import CASES, SERVER

import studio_client
from studio_client.runtime.client.http import Http


@pytest.fixture(scope="session")
def admin():
    return Http(SERVER["url"], SERVER["username"], SERVER["password"], timeout=600)


@contextmanager
def _database(admin, connect, name=None, **options):
    name = name or f"python-test-{uuid4()}"
    db = connect(**SERVER, database=name, timeout=600, **options)
    db.create_database()
    try:
        yield db
    finally:
        admin.request("DELETE", f"/databases/{name}")


def _filled(db):
    db.write((CASES / "project/data/studio.tql").read_text("utf8"))
    return db


@pytest.fixture
def new_database(admin):
    """Takes a `connect`, and gives a client of a new database that has its schema."""
    with ExitStack() as stack:
        yield lambda connect, **options: stack.enter_context(_database(admin, connect, **options))


@pytest.fixture
def studio(new_database):
    return _filled(new_database(studio_client.connect))


@pytest.fixture(scope="session")
def shared_studio(admin):
    """For tests that write nothing."""
    with _database(admin, studio_client.connect) as db:
        yield _filled(db)
