package flooding

func (s *Sequence) timeBySimulation() error { return nil }

func (s *Sequence) crossedBySimulation(float64, bool) ([]float64, error) {
	return make([]float64, len(s.crossing.flows)), nil
}
