import { basename, extname } from "node:path/posix";
import { minimatch } from "minimatch";
import { Disposable, debug, extensions, languages, type Memento, type TextDocument, type Uri, workspace } from "vscode";
import { LANGUAGE, LIBRARY_SCHEME, type Server } from "./server";

/** Other processors' assemblers, and C, use these too. */
const SHARED_EXTENSIONS = [".asm", ".inc", ".h", ".s"];

/** dasm's and AS's lines that name the processor. */
const PROCESSOR_LINE = /^[ \t]+(processor[ \t]+f8|cpu[ \t]+(f8|f3850|mk38\w+))\b/im;

const CHOSEN_KEY = "languageChosen";

/** Gives the F8 language to a file with a shared extension, but only if xf8 is sure of it and the user has not chosen another. */
export function claimFiles(server: Server, memory: Memento): Disposable {
    let justClosed: TextDocument | undefined;
    const chosen = () => memory.get<string[]>(CHOSEN_KEY, []);

    const isFree = (document: TextDocument) =>
        document.uri.scheme === "file" &&
        SHARED_EXTENSIONS.includes(extensionOf(document.uri)) &&
        hasUsualLanguage(document) &&
        !isAssociated(document.uri) &&
        !chosen().includes(document.uri.toString());

    /** With no xf8 to ask, plain cases still get their colours, and their user is told what is missing. */
    async function isF8(document: TextDocument): Promise<boolean> {
        const hasServer = (await server.start()) !== undefined;
        return hasServer ? (await server.programOf(document.uri))?.isF8 === true : PROCESSOR_LINE.test(document.getText());
    }

    async function consider(document: TextDocument): Promise<void> {
        if (document.languageId === LANGUAGE) {
            return;
        }

        // The user may choose a language while the server is being asked.
        const isOurs = isBuiltIn(document.uri) || (isFree(document) && (await isF8(document)) && isFree(document));
        if (isOurs && !document.isClosed) {
            await languages.setTextDocumentLanguage(document, LANGUAGE);
        }
    }

    function considerAll(): void {
        for (const document of workspace.textDocuments) {
            void consider(document);
        }
    }

    /** A choice is stored, since after a reload it would look like the file's usual language. */
    function onOpen(document: TextDocument): void {
        // VS Code tells of a change of language by closing the document and opening the same object again.
        if (document !== justClosed) {
            void consider(document);
            return;
        }

        const uri = document.uri.toString();
        const others = chosen().filter((known) => known !== uri);
        const isRefusal = document.languageId !== LANGUAGE && SHARED_EXTENSIONS.includes(extensionOf(document.uri));
        void memory.update(CHOSEN_KEY, isRefusal ? [...others, uri] : others);
    }

    considerAll();
    return Disposable.from(
        workspace.onDidOpenTextDocument(onOpen),
        workspace.onDidCloseTextDocument((document) => {
            justClosed = document;
        }),

        // Saving one file can make another part of a program.
        workspace.onDidSaveTextDocument(considerAll),
        server.onDidStart(considerAll),
    );
}

function extensionOf(file: Uri): string {
    return extname(file.path).toLowerCase();
}

/** A text that the language server or our debug session has supplied. */
function isBuiltIn(file: Uri): boolean {
    const session = debug.activeDebugSession;
    return file.scheme === LIBRARY_SCHEME || (file.scheme === "debug" && session?.type === "xf8" && file.query.includes(session.id));
}

/** The language is only what the file's extension gives it, as C++ for any .h. */
function hasUsualLanguage(document: TextDocument): boolean {
    const known: { id?: string; extensions?: string[] }[] = extensions.all.flatMap(
        (extension) => extension.packageJSON.contributes?.languages ?? [],
    );
    const suffixes = known.filter((language) => language.id === document.languageId).flatMap((language) => language.extensions ?? []);
    return document.languageId === "plaintext" || suffixes.some((suffix) => suffix.toLowerCase() === extensionOf(document.uri));
}

function isAssociated(file: Uri): boolean {
    const patterns = Object.keys(workspace.getConfiguration("files").get<object>("associations") ?? {});
    const matches = (pattern: string) =>
        minimatch(pattern.includes("/") ? file.path : basename(file.path), pattern, { nocase: true, dot: true });
    return patterns.some(matches);
}
