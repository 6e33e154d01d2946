"""Another package named `core` must not end in a traceback."""

import subprocess
import sys

from .conftest import ROOT


def test_another_package_named_core_gets_a_clear_message(tmp_path):
    (tmp_path / "core").mkdir()
    (tmp_path / "core" / "__init__.py").touch()
    folders = [str(tmp_path), str(ROOT)]
    script = f"import sys; sys.path[:0] = {folders!r}; import main; sys.exit(main.main(['--version']))"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8")
    assert done.returncode == 1 and "pipx" in done.stderr and "Traceback" not in done.stderr
