"""The server, on loopback and nowhere else."""

import logging
import os
import socket

from flask import Flask
from werkzeug.serving import BaseWSGIServer, make_server

from smart7094.support.faults import refusal

LOOPBACK = "127.0.0.1"


def bound_server(app: Flask, port: int) -> BaseWSGIServer:
    """Listening, but not yet answering. Port 0 is any that is free."""
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    # Bound here, since Werkzeug would end the program with words of its own.
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        cause = f"port {port} cannot be used: {os.strerror(error.errno or 0)}"
        raise refusal(cause, "Give another with --port, or --port 0 for any free one.") from None
    with listener:
        return make_server(LOOPBACK, port, app, threaded=True, fd=listener.fileno())
