"""Models of one or two elements, whose strains the tests can set."""

MIX = ["-fc", 50, "-Vf", 0.01, "-lf", 50, "-df", 0.62]
PLANE_BARS = ["-bar", 0.02, 8, 500, 0, "-bar", 0.01, 8, 500, 90]


def static_analysis(ops, constraints="Plain", increment=1.0):
    ops.system("FullGeneral")
    ops.numberer("Plain")
    ops.constraints(constraints)
    ops.test("NormDispIncr", 1e-10, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", increment)
    ops.analysis("Static")


def rectangle(ops, first_node, width, height, ndm=2, x=0.0):
    """Makes four nodes, anticlockwise, and returns their tags."""
    corners = [(x, 0.0), (x + width, 0.0), (x + width, height), (x, height)]
    for tag, corner in enumerate(corners, first_node):
        ops.node(tag, *corner, *[0.0] * (ndm - 2))
    return list(range(first_node, first_node + 4))


def layered_shell(ops, material):
    """Makes section 1, of three layers of the plane-stress material."""
    ops.nDMaterial("PlateFromPlaneStress", 99, material, 15000.0)
    ops.section("LayeredShell", 1, 3, *[99, 10.0] * 3)


def fiber_section(ops, tag, material):
    ops.section("Fiber", tag)
    ops.patch("rect", material, 4, 1, -100.0, -50.0, 100.0, 50.0)


class Specimen:
    """A truss, or a square SSPquad, of material 1, with every displacement imposed."""

    LENGTH = 128.0  # A power of two, so that a strain reaches the truss without rounding.

    def __init__(self, ops, components, *words, name="SFRC"):
        self.ops, self.components, self.pattern = ops, components, 0
        ops.wipe()
        if components == 1:
            ops.model("basic", "-ndm", 1, "-ndf", 1)
            ops.uniaxialMaterial(name, 1, *words)
            ops.node(1, 0.0)
            ops.node(2, self.LENGTH)
            ops.element("truss", 1, 1, 2, 1.0, 1)
        else:
            ops.model("basic", "-ndm", 2, "-ndf", 2)
            ops.nDMaterial(name, 1, *words)
            nodes = rectangle(ops, 1, self.LENGTH, self.LENGTH)
            ops.element("SSPquad", 1, *nodes, 1, "PlaneStress", 1.0)
        ops.timeSeries("Constant", 1)
        static_analysis(ops, "Lagrange")

    def strain_to(self, *strain, converge=True):
        """Analyses one step, and returns the host's code. One that may not converge is reverted."""
        ops = self.ops
        ops.remove("loadPattern", self.pattern)
        self.pattern += 1
        ops.pattern("Plain", self.pattern, 1)
        for node in ops.getNodeTags():
            if self.components == 1:
                ops.sp(node, 1, strain[0] * ops.nodeCoord(node, 1))
            else:
                x, y = ops.nodeCoord(node)
                ops.sp(node, 1, strain[0] * x + strain[2] * y)
                ops.sp(node, 2, strain[1] * y)
        ops.test("NormDispIncr", 1e-9 if converge else -1.0, 3)
        return ops.analyze(1)

    def read(self, response):
        where = ["material"] if self.components == 1 else []
        return self.ops.eleResponse(1, *where, response)

    def snapshot(self):
        return [self.read(name) for name in ("strain", "stress", "tangent", "crackWidth")]
