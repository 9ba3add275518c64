"""Files that a release wrote. They are never regenerated: every later release must open them."""

import shutil
from pathlib import Path

import pytest

import rectpart

STORED = Path(__file__).parent / "stored" / "1"


@pytest.mark.parametrize("name", ["paper-pair", "thickness-split", "no"])
def test_certificates(name):
    assert rectpart.recheck(STORED / name).reason is None


def test_an_instance_and_its_partition():
    instance = rectpart.read_instance(STORED / "instance.json")
    assert (instance.polygon.area, instance.delta, instance.k) == (38, 2, 4)
    assert rectpart.verify_partition(instance, rectpart.read_partition(STORED / "partition.json"))


def test_a_campaign_resumes_with_nothing_left_to_do(tmp_path):
    log = shutil.copy(STORED / "campaign.jsonl", tmp_path)
    assert [r.th for r in rectpart.campaign("twins", log, count=2, size=3).results] == [False, True]
    assert Path(log).read_bytes() == (STORED / "campaign.jsonl").read_bytes()
