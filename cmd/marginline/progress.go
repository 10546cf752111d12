package main

import (
	"io"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
)

// progress draws a bar on a terminal, once a task has run long enough to need one.
type progress struct {
	out io.Writer

	lock  sync.Mutex
	task  string
	since time.Time
	bar   *progressbar.ProgressBar
}

func (p *progress) step(task string, done, total int) {
	const patience = 300 * time.Millisecond
	p.lock.Lock()
	defer p.lock.Unlock()
	if task != p.task {
		p.erase()
		p.task, p.since = task, time.Now()
	}
	if p.bar == nil && time.Since(p.since) > patience {
		if terminalWidth(p.out) == 0 {
			p.since = time.Now().Add(time.Hour)
			return
		}
		p.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(p.out), progressbar.OptionSetDescription(task),
			progressbar.OptionShowCount(), progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish(),
			progressbar.OptionSetPredictTime(false))
	}
	if p.bar != nil {
		_ = p.bar.Set(done) // a bar that cannot be drawn does no harm
	}
	if done == total {
		p.erase()
	}
}

func (p *progress) clear() {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.erase()
}

func (p *progress) erase() {
	if p.bar != nil {
		_ = p.bar.Clear() // as above
	}
	p.bar, p.task = nil, ""
}
