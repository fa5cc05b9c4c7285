"""`smart7094 workbench`, and the socket that it opens."""

import json
import sys
from urllib.request import ProxyHandler, build_opener

import pytest

from smart7094.cli.workbench import workbench
from smart7094.supervisor.samples import LIBRARY
from smart7094.support.faults import InputError
from smart7094.workbench.app import create_app
from smart7094.workbench.server import bound_server


def test_the_command_serves_the_deck_and_library_that_it_is_given(serving, tmp_path):
    deck = tmp_path / "mine.deck"
    deck.write_text("STOP\n*STOP\n")
    entry = ["-m", "smart7094", "workbench"]
    with serving(deck, "--library", LIBRARY, "--data", tmp_path, entry=entry) as address:
        setup = json.load(build_opener(ProxyHandler({})).open(f"{address}api/setup"))
    assert setup["opening"] == {"name": "mine.deck", "text": "STOP\n*STOP\n"}
    assert "opening" in dict(setup["libraries"])


def test_it_binds_to_loopback_and_a_port_in_use_is_refused(tmp_path):
    with bound_server(create_app(tmp_path), 0) as server:
        assert server.socket.getsockname() == ("127.0.0.1", server.port)
        with pytest.raises(InputError, match="--port 0"):
            bound_server(create_app(tmp_path), server.port)


def test_without_flask_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "flask", None)
    with pytest.raises(InputError, match="pip install flask"):
        workbench()
