package floating

import "math"

// cubic is a Hermite polynomial in t = (x − from)/width.
type cubic struct {
	from, width    float64
	c0, c1, c2, c3 float64
}

// hermite matches the value and slope at two points.
func hermite(x0, y0, slope0, x1, y1, slope1 float64) cubic {
	h := x1 - x0
	return cubic{x0, h, y0, h * slope0, 3*(y1-y0) - h*(2*slope0+slope1), 2*(y0-y1) + h*(slope0+slope1)}
}

func (c cubic) at(x float64) float64 {
	t := (x - c.from) / c.width
	return c.c0 + t*(c.c1+t*(c.c2+t*c.c3))
}

// integral runs from the first point to x.
func (c cubic) integral(x float64) float64 {
	t := (x - c.from) / c.width
	return c.width * t * (c.c0 + t*(c.c1/2+t*(c.c2/3+t*c.c3/4)))
}

// turning returns where the cubic has its maximum (sign 1) or minimum (sign −1),
// if that lies strictly between the two points.
func (c cubic) turning(sign float64) (x float64, inside bool) {
	root := math.Sqrt(c.c2*c.c2 - 3*c.c3*c.c1) // NaN, and so not inside, if it never turns
	t := c.c1 / (sign*root - c.c2)
	if sign*c.c2 > 0 { // the same root, in the form that does not cancel
		t = -(c.c2 + sign*root) / (3 * c.c3)
	}
	return c.from + t*c.width, t > 0 && t < 1
}
