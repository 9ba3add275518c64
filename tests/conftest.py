import json
from typing import NamedTuple

import pytest
from hypothesis import settings

from rectpart.cli.main import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def rectpart(capsys, monkeypatch):
    """Run the command line in this process. A slow machine adds no lines of progress."""
    monkeypatch.setattr("rectpart.cli.watcher.FIRST_LINE", 3600)

    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return Run(code, *capsys.readouterr())

    return run
