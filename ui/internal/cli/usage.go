package cli

import (
	"errors"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"despacho/ui/internal/words"
)

// anyNumber is the most arguments of a command that takes FILE....
const anyNumber = 1 << 30

// misuse is a usage error, with where to read more.
func (a *app) misuse(cmd *cobra.Command, sentence string) error {
	return badInput(sentence, a.Sayf("Uso: %s. Veja %s --help.", "Usage: %s. See %s --help.", a.usage(cmd), cmd.CommandPath()))
}

// arguments checks how many arguments a command gets.
func (a *app) arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return a.misuse(cmd, a.Say("Falta o nome de um arquivo.", "The name of a file is missing."))
		case len(args) > most:
			return a.misuse(cmd, a.Sayf("\"%s\" está sobrando. Um nome com espaços vai entre aspas.",
				"\"%s\" is one argument too many. A name with spaces needs quotes.", words.Plain(args[most])))
		}
		return nil
	}
}

func (a *app) unknownCommand(root *cobra.Command, name string) error {
	sentence := a.Sayf("\"%s\" não é um comando nem um arquivo.", "\"%s\" is neither a command nor a file.", words.Plain(name))
	root.SuggestionsMinimumDistance = 2
	if near := root.SuggestionsFor(name); len(near) > 0 {
		sentence += a.Sayf(" Quis dizer %s?", " Did you mean %s?", near[0])
	}
	return badInput(sentence, a.Say("Veja despacho --help.", "See despacho --help."))
}

func (a *app) flagError(cmd *cobra.Command, err error) error {
	if worded, ok := errors.AsType[failure](err); ok {
		return worded
	}
	sentence := err.Error()
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		name := "--" + unknown.GetSpecifiedName()
		if unknown.GetSpecifiedShortnames() != "" {
			name = "-" + unknown.GetSpecifiedShortnames()
		}
		sentence = a.Sayf("A opção %s não existe.", "There is no flag %s.", name)
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		sentence = a.Sayf("Falta o valor de --%s.", "--%s needs a value.", bare.GetFlag().Name)
	}
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		cure := bad.Unwrap().Error()
		if bad.GetFlag().Value.Type() == "bool" {
			cure = a.Say("esta opção não leva valor", "this flag takes no value")
		}
		sentence = a.Sayf("--%s não aceita \"%s\": %s.", "--%s does not take \"%s\": %s.", bad.GetFlag().Name, bad.GetValue(), cure)
	}
	if odd, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		sentence = a.Sayf("A opção %s não existe.", "There is no flag %s.", odd.GetSpecifiedFlag())
	}
	return a.misuse(cmd, words.Plain(sentence))
}
