"""The illustrative DNO's invented 132/33/11 kV network."""

from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.files import make_folder, replace_files

EXAMPLE = Path(__file__).parent


def write_example(path: Path) -> None:
    """The one folder serves every kind of study."""
    files = {each.name: each.read_bytes() for each in sorted(EXAMPLE.glob("*.csv"))}
    make_folder(path)
    for other in path.glob("*.csv"):
        if not other.is_file() or other.read_bytes() != files.get(other.name):
            raise ModelgenError(f"{path}: it already holds {other.name}. Give a new folder.")
    replace_files({path / name: content for name, content in files.items()})
