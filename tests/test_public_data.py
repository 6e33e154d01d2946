import hashlib
import threading
from datetime import date
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from core._basics.errors import Cancelled, InputError
from core._basics.task import Task
from core._data.public import store
from core._data.public.fetch import Source, fetch

CONTENT = b"made-up,data\n" * 5000


@pytest.fixture
def server(monkeypatch):
    """On loopback. Its `fault` spoils the second file."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            httpd.requests.append(self.path)
            fault = httpd.fault if self.path == "/b" else ""
            self.send_response(404 if fault == "gone" else 200)
            self.send_header("Content-Length", str(len(CONTENT)))
            self.end_headers()
            self.wfile.write({"corrupt": CONTENT[::-1], "cut": CONTENT[:999]}.get(fault, CONTENT))

        def log_message(self, *_):
            pass

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    httpd = HTTPServer(("127.0.0.1", 0), Handler)
    httpd.fault, httpd.requests = "", []
    httpd.sources = [
        Source(name, f"http://127.0.0.1:{httpd.server_port}/{name}", hashlib.sha256(CONTENT).hexdigest(), "")
        for name in "ab"
    ]
    threading.Thread(target=httpd.serve_forever, args=(0.01,), daemon=True).start()
    yield httpd
    httpd.shutdown()
    httpd.server_close()


@pytest.mark.parametrize(
    ("fault", "message"),
    [("corrupt", "checksum is wrong"), ("cut", "was cut"), ("gone", "could not be downloaded")],
)
def test_a_bad_transfer_keeps_nothing_bad_and_a_retry_fetches_only_the_rest(server, home, fault, message):
    server.fault = fault
    with pytest.raises(InputError, match=message):
        fetch(server.sources, home, None, Task())
    assert [path.name for path in home.iterdir()] == ["a"]
    server.fault = ""
    fetch(server.sources, home, None, Task())
    assert (home / "b").read_bytes() == CONTENT
    assert server.requests == ["/a", "/b", "/b"]


def test_a_download_can_be_cancelled_midway(server, home):
    task = Task(lambda _: task.cancel())
    with pytest.raises(Cancelled):
        fetch(server.sources, home, None, task)
    assert not list(home.iterdir())


def test_a_folder_is_checked_like_a_download(ostan, tmp_path):
    assert "iran_deaths_province.csv" in ostan("data", "get", "--from", tmp_path, code=2)
    (tmp_path / "iran_deaths_province.csv").write_text("not it", "utf-8")
    assert "checksum" in ostan("data", "get", "--from", tmp_path, code=2)
    assert not store.have_data()


def test_the_mirror_gives_tables_with_the_right_dates(mirror, ostan, monkeypatch):
    monkeypatch.setenv("OSTAN_MIRROR", str(mirror))
    assert ostan("data", "get")["counties"]
    deaths, expected, low, high = store.mortality("Yazd")
    assert (deaths.first_day, len(deaths)) == (date(2019, 12, 28), 97)
    assert (low.values < expected.values).all() and (expected.values < high.values).all()
    assert store.national("recoveries").last_day == date(2021, 8, 4)
    assert store.admissions("Yazd").frequency == "daily"
