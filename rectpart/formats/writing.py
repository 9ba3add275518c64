"""Writing instances and partitions."""

from rectpart.formats.exact_json import FORMAT_VERSION, dumps
from rectpart.formats.files import PathLike, write_text
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.polygon import Polygon


def polygon_record(polygon: Polygon) -> dict[str, object]:
    record = {
        "name": polygon.name,
        "outer": polygon.outer,
        "holes": polygon.holes,
        "points": polygon.points,
    }
    return {key: value for key, value in record.items() if value or key == "holes"}


def write_instance(path: PathLike, instance: Instance, **extra_keys: object) -> None:
    """Write an instance as JSON. Readers ignore the extra keys."""
    head = {"format_version": FORMAT_VERSION, "delta": instance.delta, "k": instance.k}
    write_text(path, [dumps(head | polygon_record(instance.polygon) | extra_keys), "\n"])


def write_partition(path: PathLike, partition: Partition) -> None:
    write_text(
        path, [dumps({"format_version": FORMAT_VERSION, "rectangles": partition.rectangles}), "\n"]
    )
