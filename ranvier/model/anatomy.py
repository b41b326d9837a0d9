"""The names of nerves, muscles and stimulus sites, however a lab spells them."""

import re

NERVES = (
    "median",
    "ulnar",
    "radial",
    "fibular",
    "superficial_fibular",
    "tibial",
    "sural",
    "saphenous",
    "medial_plantar",
    "lateral_plantar",
    "lateral_antebrachial_cutaneous",
    "medial_antebrachial_cutaneous",
    "dorsal_ulnar_cutaneous",
    "musculocutaneous",
    "axillary",
    "femoral",
    "sciatic",
    "facial",
    "phrenic",
)
_NERVE_SYNONYMS = {
    "common_fibular": "fibular",
    "deep_fibular": "fibular",
    "sup_fibular": "superficial_fibular",
    "superficial_radial": "radial",
    "sup_radial": "radial",
    "posterior_tibial": "tibial",
    "labc": "lateral_antebrachial_cutaneous",
    "mabc": "medial_antebrachial_cutaneous",
    "duc": "dorsal_ulnar_cutaneous",
}
_TARGET_SYNONYMS = {
    "apb": "abductor_pollicis_brevis",
    "abd_poll_brev": "abductor_pollicis_brevis",
    "adm": "abductor_digiti_minimi",
    "abd_dig_min": "abductor_digiti_minimi",
    "edb": "extensor_digitorum_brevis",
    "ext_dig_brev": "extensor_digitorum_brevis",
    "ah": "abductor_hallucis",
    "ahb": "abductor_hallucis",
    "fdi": "first_dorsal_interosseous",
    "ta": "tibialis_anterior",
    "gastroc": "gastrocnemius",
    "biceps": "biceps_brachii",
    "triceps": "triceps_brachii",
    "thumb": "digit_1",
    "index": "digit_2",
    "index_finger": "digit_2",
    "middle_finger": "digit_3",
    "ring": "digit_4",
    "ring_finger": "digit_4",
    "little_finger": "digit_5",
}
_ROMAN = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5}
# Stimulus sites, from distal to proximal.
SITE_ORDER = {
    "distal": 0,
    "wrist": 0,
    "palm": 0,
    "forearm": 0,
    "ankle": 0,
    "calf": 0,
    "elbow": 1,
    "below_elbow": 1,
    "below_fibular_head": 1,
    "above_elbow": 2,
    "above_fibular_head": 2,
    "knee": 2,
    "axilla": 3,
    "erbs_point": 4,
}
_SITE_SYNONYMS = {
    "b_elbow": "below_elbow",
    "a_elbow": "above_elbow",
    "antecubital_fossa": "elbow",
    "fibular_head": "below_fibular_head",
    "fib_head": "below_fibular_head",
    "b_fib": "below_fibular_head",
    "b_fib_head": "below_fibular_head",
    "below_fib_head": "below_fibular_head",
    "a_fib_head": "above_fibular_head",
    "above_fib_head": "above_fibular_head",
    "popliteal_fossa": "knee",
    "pop_fossa": "knee",
    "poplt": "knee",
    "erb": "erbs_point",
    "erb_s_point": "erbs_point",
    "lower_leg": "calf",
}


def plain_word(text: str) -> str:
    return re.sub(r"[\W_]+", "_", text.strip().lower()).strip("_")


def nerve_named(text: str) -> str:
    word = re.sub(r"_n(erve)?$", "", plain_word(text)).replace("peroneal", "fibular")
    return _NERVE_SYNONYMS.get(word, word)


def target_named(text: str) -> str:
    """A muscle, or where a sensory response was recorded."""
    word = plain_word(text)
    if digit := re.fullmatch(r"(?:d|dig|digit)_?([1-5]|i{1,3}|iv|v)", word):
        return f"digit_{_ROMAN.get(digit[1], digit[1])}"
    return _TARGET_SYNONYMS.get(word, word)


def site_named(text: str) -> str:
    word = plain_word(text)
    return _SITE_SYNONYMS.get(word, word)
