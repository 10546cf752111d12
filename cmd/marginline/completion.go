package main

import "github.com/spf13/cobra"

var completionExamples = map[string]string{
	"bash":       "  source <(marginline completion bash)",
	"zsh":        `  marginline completion zsh > "${fpath[1]}/_marginline"`,
	"fish":       "  marginline completion fish > ~/.config/fish/completions/marginline.fish",
	"powershell": "  marginline completion powershell | Out-String | Invoke-Expression",
}

// addHelpers adds cobra's own commands, with examples like all the others.
func (a *app) addHelpers(root *cobra.Command) {
	root.SetOut(a.stdout) // the completion command keeps the stream that it is made with
	root.InitDefaultCompletionCmd()
	root.InitDefaultHelpCmd()
	for _, c := range root.Commands() {
		switch c.Name() {
		case "help":
			c.Example = "  marginline help check"
		case "completion":
			c.Example = completionExamples["bash"]
			for _, shell := range c.Commands() {
				shell.Example = completionExamples[shell.Name()]
			}
		}
	}
}
