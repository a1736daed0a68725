package words

import (
	"errors"
	"io/fs"

	"despacho/io/weightsfile"
)

// WeightsFailure says why the weights file at path cannot be used.
func (l Lang) WeightsFailure(path string, err error) string {
	switch {
	case errors.Is(err, weightsfile.ErrFormat):
		return l.Sayf(
			"%s não é um arquivo de pesos. Crie um com despacho tune.",
			"%s is not a weights file. Make one with despacho tune.", Plain(path))
	case errors.Is(err, weightsfile.ErrValues):
		return l.Sayf(
			"%s: alpha e beta precisam de quatro números cada, de 0 a 1.",
			"%s: alpha and beta need four numbers each, from 0 to 1.", Plain(path))
	}
	return l.ReadFailure(path, err)
}

// ReadFailure says why the file at path could not be opened.
func (l Lang) ReadFailure(path string, err error) string {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	cause := Plain(err.Error())
	switch {
	case errors.Is(err, fs.ErrNotExist):
		cause = l.Say("o arquivo não existe. Confira o nome e a pasta", "there is no such file. Check its name and folder")
	case errors.Is(err, fs.ErrPermission):
		cause = l.Say("sem permissão", "no permission")
	}
	return l.Sayf("Não foi possível ler %s: %s.", "Could not read %s: %s.", Plain(path), cause)
}
