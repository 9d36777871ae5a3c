import re

import ezdxf
import pytest
from ezdxf import bbox

import bearing_cad
from tests.support import SAMPLES, sample


def host(path, version="R2010", units=4):
    document = ezdxf.new(version, setup=version != "R12", units=units)
    document.layers.add("OUTLINE", color=3)
    document.modelspace().add_circle((0, 0), 5, dxfattribs={"layer": "OUTLINE"})
    document.modelspace().add_text("Gehäuse")
    document.modelspace().add_linear_dim((0, 9), (0, 0), (7, 0)).render()
    document.saveas(path)
    return path


def snapshot(path):
    document = ezdxf.readfile(path)
    owned = [*document.modelspace(), *document.layers, *document.styles, *document.dimstyles, *document.linetypes]
    header = {
        name: document.header[name] for name in document.header.varnames() if name not in ("$HANDSEED", "$TDCREATE")
    }
    return {entity.dxf.handle: entity.dxfattribs() for entity in owned} | header


def ours(path):
    return [entity for entity in ezdxf.readfile(path).modelspace() if entity.dxf.layer.startswith("BC_")]


@pytest.mark.parametrize(
    ("version", "units", "diameter"), [("R2000", 4, 175.88), ("R2018", 1, 175.88 / 25.4), ("R2010", 6, 0.17588)]
)
def test_the_detail_is_in_the_hosts_units_and_the_host_is_untouched(tmp_path, version, units, diameter):
    before = host(tmp_path / "shop.dxf", version, units)
    after = bearing_cad.attach(sample("wicket-gate", name="Втулка"), before, tmp_path / "out.dxf", at=(1000, -50))
    earlier, later = snapshot(before), snapshot(after)
    assert {key: later[key] for key in earlier} == earlier and not ezdxf.readfile(after).audit().has_errors
    (size,) = [e for e in ours(after) if e.dxftype() == "DIMENSION" and "175.88" in e.dxf.text]
    assert size.get_measurement() == pytest.approx(diameter)
    corner = bbox.extents(ours(after)).extmin
    assert (corner.x, corner.y) == pytest.approx((1000, -50), abs=diameter / 30)


def test_the_hosts_creation_date_survives(tmp_path):
    path = host(tmp_path / "shop.dxf")
    path.write_bytes(re.sub(rb"(\$TDCREATE\s+40\s+)\S+", rb"\g<1>2450000.25", path.read_bytes()))
    first, second = (bearing_cad.attach("WC20HX", path, tmp_path / name).read_bytes() for name in "ab")
    assert b"2450000.25" in first and first == second


def test_attaching_again_replaces_only_that_detail(tmp_path):
    path = host(tmp_path / "shop.dxf")
    bearing_cad.attach("WC20HX", path, path)
    bearing_cad.attach(sample("wicket-gate"), path, path, at=(200, 0))
    count, blocks = len(ours(path)), len(ezdxf.readfile(path).blocks)
    bearing_cad.attach(sample("wicket-gate", housing="176 H7"), path, path, at=(200, 0))
    texts = " ".join(entity.dxf.text for entity in ours(path) if entity.dxftype() == "DIMENSION")
    assert (len(ours(path)), len(ezdxf.readfile(path).blocks)) == (count, blocks)
    assert "176.88" in texts and "175.88" not in texts and "38.000" in texts


def test_hosts_that_cannot_be_used(tmp_path, cli):
    (tmp_path / "junk.dxf").write_text("0\nSECTION\n2\nENTITIES\n0\nLINE\n10\nx\n")
    hosts = {host(tmp_path / "old.dxf", "R12"): "R2000", host(tmp_path / "bare.dxf", units=0): "--drawing-units"}
    for path, cause in (hosts | {"junk.dxf": "not a readable DXF", "none.dxf": "no such file"}).items():
        code, _, errors = cli("attach", SAMPLES / "rudder.toml", "--to", path, "--at", "0,0", "-o", "out.dxf")
        assert code == 2 and cause in errors and not (tmp_path / "out.dxf").exists()
    assert (
        cli("attach", "WC20HX", "--to", "bare.dxf", "--at", "-5,2.5", "-o", "out.dxf", "--drawing-units", "mm")[0] == 0
    )
