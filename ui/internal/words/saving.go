package words

import (
	"errors"
	"io/fs"

	"despacho/io/safefile"
)

// SaveFailure says why the file at path could not be written, and what to do.
func (l Lang) SaveFailure(path string, err error) string {
	var cause string
	switch {
	case errors.Is(err, safefile.ErrInUse):
		cause = l.Say("o arquivo está aberto em outro programa. Feche-o no Excel ou escolha outro nome",
			"the file is open in another program. Close it in Excel or choose another name")
	case errors.Is(err, safefile.ErrIsInput):
		cause = l.Say("é um arquivo de entrada, que nunca é alterado. Escolha outro nome",
			"it is an input file, which is never changed. Choose another name")
	case errors.Is(err, safefile.ErrNotAFile):
		cause = l.Say("esse nome é de uma pasta ou dispositivo. Dê o nome de um arquivo",
			"that name is a folder's or a device's. Give the name of a file")
	case errors.Is(err, safefile.ErrBadName):
		cause = l.Say(
			`o Windows não aceita nomes com : ? * " < > |, terminados em ponto, ou como CON e NUL. Escolha outro nome`,
			`Windows takes no name that has : ? * " < > |, ends in a dot, or is like CON or NUL. Choose another name`)
	case errors.Is(err, fs.ErrNotExist):
		cause = l.Say("a pasta não existe. Crie-a ou escolha outra", "the folder does not exist. Create it or choose another")
	case safefile.IsReadOnly(err):
		cause = l.Say("sem permissão. Se o arquivo está aberto no Excel, feche-o; senão, escolha outro nome ou pasta",
			"no permission. If the file is open in Excel, close it; otherwise choose another name or folder")
	case safefile.IsFull(err):
		cause = l.Say("o disco está cheio. Libere espaço ou escolha outro disco", "the disk is full. Free some space or choose another disk")
	default:
		if failure, ok := errors.AsType[*fs.PathError](err); ok {
			err = failure.Err
		}
		cause = Plain(err.Error()) + l.Say(". Escolha outro nome ou pasta", ". Choose another name or folder")
	}
	return l.Sayf("Não foi possível gravar %s: %s.", "Could not write %s: %s.", Plain(path), cause)
}
