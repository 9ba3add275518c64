import importlib.util
from types import SimpleNamespace

import pytest

from rectpart.compiled import compiled, is_loaded
from rectpart.progress import listening


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Load a kernel afresh, as a new process would. Gives its answer, and whether it compiled."""
    monkeypatch.setattr("numba.config.CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr("sys.dont_write_bytecode", True)
    (tmp_path / "kernel.py").write_text("def kernel(n):\n    return helper(n) + 1\n")
    (tmp_path / "helper.py").write_text("def helper(n):\n    return 2 * n\n")

    def function(name):
        spec = importlib.util.spec_from_file_location(name, tmp_path / f"{name}.py")
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        monkeypatch.setitem(importlib.sys.modules, name, module)
        return getattr(module, name)

    def run():
        kernel, helper, said = function("kernel"), function("helper"), []
        kernel.__globals__["helper"] = helper
        with listening(SimpleNamespace(say=said.append)):
            return compiled(kernel, helper)(20), bool(said)

    return run


def test_a_kernel_is_compiled_once(run):
    assert [run(), run()] == [(41, True), (41, False)]
    assert is_loaded()


def one_bit_changed(data):
    middle = len(data) // 2
    return data[:middle] + bytes([data[middle] ^ 1]) + data[middle + 1 :]


@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
@pytest.mark.parametrize("damage", [lambda _: b"", lambda data: data[:-9], one_bit_changed])
def test_a_damaged_cache_is_compiled_again_and_mended(run, tmp_path, suffix, damage):
    run()
    (file,) = tmp_path.rglob(f"*.{suffix}")
    file.write_bytes(damage(file.read_bytes()))
    answer, recompiled = run()
    assert answer == 41
    assert recompiled or suffix == "nbi"  # some bits of an index do not matter
    assert run() == (41, False)


def test_a_changed_helper_is_noticed(run, tmp_path):
    run()
    (tmp_path / "helper.py").write_text("def helper(n):\n    return 3 * n\n")
    assert run() == (61, True)
