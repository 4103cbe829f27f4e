"""The `sfrc` command, which becomes a Java process."""

import os
import sys

from ._bridge.command import command_line, environment
from ._bridge.errors import BridgeError


def main() -> None:
    """Runs the command with this process's arguments."""
    try:
        words = command_line(*sys.argv[1:])
        os.execve(words[0], words, environment())
    except (BridgeError, OSError) as error:
        sys.exit(f"sfrc: {error}")


if __name__ == "__main__":
    main()
