"""The public data, for the programs that need them."""

import sys

from core._basics.errors import DataMissing, InputError
from core._commands.inputs import need_public_data
from core._data.public import store


def require_public_data() -> None:
    try:
        need_public_data()
    except InputError as error:
        sys.exit(str(error))
    if not store.have_data():
        sys.exit(f"{DataMissing()} Or point OSTAN_MIRROR at a folder that holds them.")
