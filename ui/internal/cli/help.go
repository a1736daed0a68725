package cli

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"despacho/ui/internal/draw"
)

// explain gives the commands their help and their usage errors, cobra's own commands included, in the user's language.
func (a *app) explain(root *cobra.Command) {
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetOut(a.out)
	root.SetErr(a.err)
	root.SetFlagErrorFunc(a.flagError)
	root.SetHelpFunc(func(cmd *cobra.Command, _ []string) { _ = a.print(a.help(cmd)...) })
	root.SetVersionTemplate("despacho {{.Version}}\n")
	root.PersistentFlags().BoolP("help", "h", false, a.Say("mostra esta ajuda", "show this help"))
	root.Flags().BoolP("version", "v", false, a.Say("mostra a versão", "print the version"))

	root.InitDefaultCompletionCmd()
	root.InitDefaultHelpCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "help":
			cmd.Use, cmd.Long = a.Say("help [COMANDO]", "help [COMMAND]"), ""
			cmd.Short = a.Say("Explica um comando", "Explain a command")
			cmd.Args = func(cmd *cobra.Command, args []string) error {
				if _, rest, _ := root.Find(args); len(rest) > 0 {
					return a.unknownCommand(cmd.Root(), rest[0])
				}
				return nil
			}
		case "completion":
			a.explainCompletion(cmd)
		}
	}
}

func (a *app) explainCompletion(cmd *cobra.Command) {
	cmd.Use, cmd.Long = "completion SHELL", ""
	cmd.Short = a.Say("Mostra o script que completa os comandos no shell", "Print the script that completes commands in a shell")
	cmd.Example = "source <(despacho completion bash)\ndespacho completion powershell | Out-String | Invoke-Expression"
	var shells []string
	for _, shell := range cmd.Commands() {
		shell.Short, shell.Long = a.Say("Script para ", "Script for ")+shell.Name(), ""
		shell.Args = a.arguments(0, 0)
		shell.Flags().Lookup("no-descriptions").Usage = a.Say("completa sem as descrições", "complete without descriptions")
		shells = append(shells, shell.Name())
	}
	cmd.Args = cobra.ArbitraryArgs
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return a.misuse(cmd, "SHELL: "+a.useOneOf(shells)+".") }
}

func (a *app) help(cmd *cobra.Command) []string {
	width := min(100, widthOf(a.out))
	lines := draw.Wrap(cmp.Or(cmd.Long, cmd.Short+"."), width)
	section := func(portuguese, english string, body []string) {
		if len(body) > 0 {
			lines = append(lines, "", a.Say(portuguese, english))
		}
		for _, line := range body {
			lines = append(lines, "  "+line)
		}
	}
	usage := []string{a.usage(cmd)}
	if !cmd.HasParent() {
		usage = append(usage, a.Say("despacho COMANDO … [opções]", "despacho COMMAND … [flags]"))
	}
	section("Uso:", "Usage:", usage)
	if cmd.Example != "" {
		section("Exemplos:", "Examples:", strings.Split(cmd.Example, "\n"))
	}
	var commands []entry
	for _, sub := range cmd.Commands() {
		if !sub.Hidden {
			commands = append(commands, entry{sub.Name(), sub.Short})
		}
	}
	section("Comandos:", "Commands:", glossary(commands, width-2))
	section("Opções:", "Flags:", glossary(append(flagEntries(cmd.LocalFlags()), flagEntries(cmd.InheritedFlags())...), width-2))
	return lines
}

func (a *app) usage(cmd *cobra.Command) string {
	return cmd.CommandPath() + strings.TrimPrefix(cmd.Use, cmd.Name()) + a.Say(" [opções]", " [flags]")
}

// entry is a name and what it stands for: a command, a flag or a figure.
type entry struct{ name, meaning string }

func flagEntries(flags *pflag.FlagSet) (entries []entry) {
	flags.VisitAll(func(flag *pflag.Flag) {
		argument, meaning := pflag.UnquoteUsage(flag)
		name := "    --" + flag.Name
		if flag.Shorthand != "" {
			name = "-" + flag.Shorthand + ", --" + flag.Name
		}
		entries = append(entries, entry{strings.TrimRight(name+" "+argument, " "), meaning})
	})
	return entries
}

func glossary(entries []entry, width int) (lines []string) {
	indent := 0
	for _, e := range entries {
		indent = max(indent, draw.Width(e.name)+2)
	}
	for _, e := range entries {
		for _, line := range draw.Wrap(e.meaning, max(20, width-indent)) {
			lines, e.name = append(lines, draw.Pad(e.name, indent)+line), ""
		}
	}
	return lines
}
