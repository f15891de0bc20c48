import pytest

pytest.register_assert_rewrite("running")


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes a file in the test's own folder, which is also the working one."""
    monkeypatch.chdir(tmp_path)

    def write_file(name, content):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write_file
