package cli

import "context"

func (a *app) openConsole(context.Context, string, *input, bool) error {
	return failed(a.Say("Esta versão ainda não tem o console; use despacho solve.", "This build has no console yet; use despacho solve."))
}
