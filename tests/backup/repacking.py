import json
from zipfile import ZipFile

from closemark.backup import archive


def repacked(source, path, members=None, **manifest):
    """A copy with a good checksum, and these members and manifest keys changed. None removes."""
    with ZipFile(source) as old:
        contents = {name: old.read(name) for name in old.namelist()}
    contents["manifest.json"] = json.dumps(json.loads(contents["manifest.json"]) | manifest)
    with path.open("w+b") as file:
        with archive.new_archive(file) as new:
            for name, content in (contents | (members or {})).items():
                if content is not None:
                    new.writestr(name, content)
        archive.seal(file)
    return path


def member(source, name):
    with ZipFile(source) as members:
        return members.read(name)
