import pytest

from hedgegraph import InvalidInputError
from hedgegraph_verify.formats import read


class Files:
    """Saves content under a name and reads it back. `notices` are those of the last reading."""

    def __init__(self, folder):
        self.folder, self.notices = folder, []

    def read(self, name, content, **options):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        self.notices = []
        return read(path, notify=self.notices.append, **options)

    def refusal(self, name, content, **options):
        """The error's text after the file's name, with which it must begin."""
        with pytest.raises(InvalidInputError) as caught:
            self.read(name, content, **options)
        message, path = str(caught.value), str(self.folder / name)
        assert message.startswith(path)
        assert message.isprintable()
        return message.removeprefix(path)

    def noticed(self, *phrases):
        """Whether there was exactly one notice for each phrase, and no other."""
        counts = [sum(phrase in notice for notice in self.notices) for phrase in phrases]
        return len(self.notices) == len(phrases) and counts == [1] * len(phrases)


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return Files(tmp_path_factory.mktemp("formats"))
