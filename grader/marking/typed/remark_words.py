"""The words that students put around a number, by what they do to its meaning."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


DENIALS = _words("""
    not never neither nor or either than except excluding excluded unless otherwise else instead cannot cant isnt wrong
    incorrect false atleast atmost upto exceeds exceed exceeding nahi nahin
""")
"""These change the claim wherever they stand, even in the name before an equals sign."""

SCALES = _words("""
    hundred thousand lakh lac crore million billion trillion dozen percent percentage permille
    tera giga mega kilo hecto deca deka deci centi milli micro nano pico femto
""")

CHANGES = (
    DENIALS
    | SCALES
    | _words("""
        no non none but if more less fewer greater lesser least most within beyond per each every apiece
        half halves halved quarter quarters thirds fourths fifths eighths millionth
        tenth tenths hundredth hundredths thousandth thousandths
        twice thrice double doubled triple tripled times fold multiplied divided upon plus minus negative neg ve
        square squared sq cube cubed cubic cu root sqrt inverse reciprocal factorial raised exp log ln sin cos tan
        pi π infinity infinite inf nan zero one two three four five six seven eight nine ten eleven twelve twenty
        thirty forty fifty sixty seventy eighty ninety onwards
    """)
)
"""These change the claim when they stand beside the number."""

HEDGES = r"approx(?:imately|imate)?|appx|aprox|about|around|nearly|almost|roughly|exactly|only|say|ans(?:wer)?"

PERIODS = {
    "annual": "year", "annually": "year", "yearly": "year", "monthly": "month", "weekly": "week", "daily": "day",
    "hourly": "hour",
}  # fmt: skip

PREPOSITIONS = _words("""
    at from of in on to towards toward into out for with by along across through about around between near above below
    over under inside outside behind before after during against wrt using as since because due via when
""")
"""What follows one of these names a place or a cause, and may be any word."""

NAMING = _words("point section state node joint station stage support member link gear bar pipe case plane mode path")
"""A number after one of these is a name, as in `at section 2`."""

COUNTED = _words("""
    unit piece pc pcs item part component job product order batch lot no nos number customer person people worker
    operator machine station workstation server vehicle car truck trip arrival defect defective failure sample tooth
    teeth turn coil cycle revolution rev rotation stroke pass passes cut hole bolt rivet screw pin key plate leaf leaves
    belt rope wire strand ball roller blade vane nozzle fin tube pipe row stage cylinder pole slot link joint pair
    member node element mode thread start pump panel cell lamp bulb shield layer brick bag box boxes step division
    iteration way root term bit spring rod disc disk gear tool casting man men move round
""")
"""Things that a number with no unit may count. An `s` may be added to any."""

HARDNESS = _words("bhn hb hbw hbs vhn hv vpn dph hk khn hra hrb hrc rc rb brinell vickers rockwell knoop")

PURE_SCALES = _words("dof pu pf cop fos sg rd mach re nu pr ntu eoq ph")
"""Short names of numbers that have no unit."""

ORDINARY = _words("""
    the a an is are was be it its this that so and hence thus therefore then we i get got gives comes equals equal
    will would should must answer ans result final value required needed rounded round off nearest whole correct
    approx approximately approximate about around nearly almost roughly exactly only say max maximum minimum mean
    average avg net total overall peak rms ac dc nominal actual ideal theoretical effective equivalent resultant safe
    allowable permissible critical initial constant uniform steady static dynamic magnitude direction sense nature
    acting directed shown assumed respectively each long wide thick deep high tall apart away dia diameter radius
    length width depth height thickness distance area volume mass weight time speed velocity acceleration force load
    reaction moment torque stress strain shear normal bending hoop axial radial tangential longitudinal lateral
    principal torsional von mises tresca deflection displacement slope twist angle pressure head temperature heat work
    power energy flow rate discharge efficiency efficient ratio factor cost price profit saving savings current voltage
    resistance frequency hardness loss lost gain gained rise drop fall increase decrease increased decreased reduction
    input output absorbed rejected supplied added removed released consumed produced generated delivered done stored
    heating cooling hot cold dry wet saturated superheated laminar turbulent subsonic supersonic stable unstable
    lag lead lagging leading inductive capacitive horizontal vertical horizontally vertically top bottom upper lower
    inner outer end side mid tip free fixed axis upstream downstream clearance interference deceleration retardation
    water air oil gas steam fuel ice hg mercury wc spl think maybe probably my just early late later earlier ok lhs rhs
""")
"""Words that are known to be no unit, however like one they look."""

OTHER_UNITS = _words("""
    dollar euro cent paisa paise gallon barrel pint slug poundal erg therm rankine angstrom gauss lumen candela
    fathom furlong decade century fortnight shift grad gradian arcmin arcsec darcy reyn acre horse
""")
"""Units that are not read, and must not be passed over as a remark either."""
