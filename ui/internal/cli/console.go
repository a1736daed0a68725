package cli

import (
	"context"
	"errors"

	"despacho/io/fault"
	"despacho/ui/internal/console"
)

func (a *app) openConsole(ctx context.Context, file string, in *input, demo bool) error {
	err := console.Run(ctx, console.Options{
		File: file, Demo: demo, Source: in.Options, Roads: in.roads, Map: in.mapFile, Lang: a.chosenLang, StateDir: a.stateDir,
	})
	if _, refused := errors.AsType[fault.List](err); err == nil || refused {
		return err
	}
	return failed(err.Error())
}
