"""Ostan's entry point: the window, or a sub-command."""

import gc
import os
import sys
from collections.abc import Sequence
from pathlib import Path

__all__ = ["main"]
_ANOTHER_CORE = (
    "ostan: another package named core hides Ostan's own. "
    "Install Ostan in an environment of its own, such as with pipx."
)
_OBJECTS_PER_COLLECTION = 20_000  # at Python's 700, a command keeps searching the modules that it imports


def main(arguments: Sequence[str] | None = None) -> int:
    """Run Ostan, and return its exit code: 2 for bad input, 1 for any other failure."""
    # The matrices are small and the cores already busy, so BLAS threads would only fight each other.
    for name in ("OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(name, "1")
    _prepare_streams()
    try:
        from core._basics.errors import InputError
        from core._basics.log import log_error
    except ModuleNotFoundError as error:
        if not (error.name or "").startswith("core"):
            raise
        print(_ANOTHER_CORE, file=sys.stderr)
        return 1

    given = list(sys.argv[1:] if arguments is None else arguments)
    try:
        return _dispatch(given)
    except InputError as error:
        print(f"ostan: {error}", file=sys.stderr)
        for value, label in getattr(error, "options", {}).items():
            print(f'  --answer "{error.key}={value}"  {label}', file=sys.stderr)  # type: ignore[attr-defined]
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        log = log_error(error)
        print(f"ostan: an unexpected error stopped the command. Details are in {log}", file=sys.stderr)
        if _opens_the_window(given):
            from core._basics.alert import say_it_could_not_start

            say_it_could_not_start(log)
        return 1


def _prepare_streams() -> None:
    """A windowed Windows program has no streams, and a redirected one cannot hold Persian by default."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        elif hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")


def _opens_the_window(arguments: list[str]) -> bool:
    return not arguments or (len(arguments) == 1 and arguments[0].lower().endswith(".ostan"))


def _dispatch(arguments: list[str]) -> int:
    if _opens_the_window(arguments):
        from gui._shell.launch import launch

        return launch(Path(arguments[0]) if arguments else None)
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    from core._commands.parser import build_parser

    args = build_parser().parse_args(arguments)
    if args.command in ("report", "self-test"):
        from gui._shell.commands import report, self_test

        return (report if args.command == "report" else self_test)(args)
    from core._commands.commands import COMMANDS

    return COMMANDS[args.command](args) or 0


if __name__ == "__main__":
    sys.exit(main())
