import subprocess
import sys

import pytest

from tests.formulas import EXAMPLES

EXPECTED = {
    "hard_instance.py": ["TH is False", "TH is True"],
    "partition_layout.py": ["optimal"],
    "reproduce_proof.py": [
        "paper: the gadgets' certificate is valid: True",
        "thickness: TH is True",
    ],
    "validate_gadget.py": ["state HHV", "state HVV", "the smallest: ("],
}


@pytest.mark.parametrize("name", sorted(path.name for path in EXAMPLES.glob("*.py")))
def test_example(name, tmp_path):
    output = subprocess.check_output([sys.executable, EXAMPLES / name, tmp_path], encoding="utf-8")
    assert [phrase for phrase in EXPECTED[name] if phrase not in output] == []
