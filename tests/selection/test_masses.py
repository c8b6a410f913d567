"""The evidence for how the tyre coupling's masses are read, as the errata give it."""

from math import pi

NODULAR_IRON_KG_MM3 = 7.1e-6


def rows(catalogue, table):
    return catalogue.products["MCR"].family.tables[table].records()


def test_two_bare_hubs_outweigh_the_printed_complete_coupling(catalogue):
    [hub] = [row for row in rows(catalogue, "hubs") if (row["size"], row["hub"]) == ("60", "F")]
    bare = pi / 4 * (hub["d_mm"] ** 2 - hub["bore_max_mm"] ** 2) * hub["e_mm"] * NODULAR_IRON_KG_MM3
    assert (round(2 * bare, 1), hub["mass_kg"]) == (2.5, 2.3)


def test_most_spacer_inertias_are_impossible(catalogue):
    printed = [row for row in rows(catalogue, "spacers") if row["mass_kg"] > 0]
    shares = [row["inertia_kgm2"] / (row["mass_kg"] * (row["c_mm"] / 2000) ** 2) for row in printed]
    assert (len(shares), sum(share > 1 for share in shares)) == (21, 17)
    assert min(shares) > 0.95


def test_a_coupling_is_its_two_halves_and_its_spacer(configurator):
    plain, spaced = (configurator.datasheet({"code": code}) for code in ("MCR 100 FH", "MCR 90 FF Z L116"))
    assert (plain["mass_kg"], plain["inertia_kgm2"]) == (18, 0.089)
    assert (spaced["mass_kg"], spaced["inertia_kgm2"]) == (21.2, None)
    assert "mcr.spacer-inertias" in [erratum["id"] for erratum in spaced["errata"]]
