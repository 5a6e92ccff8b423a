const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EEXIST: "it is a file, not a folder",
  EFBIG: "the file would be too large",
  EISDIR: "it is a folder, not a file",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

export function systemErrorCode(error: unknown): string | undefined {
  const isSystemError = error instanceof Error && "syscall" in error;
  return isSystemError && "code" in error ? String(error.code) : undefined;
}

export function systemErrorCause(error: Error): string {
  return CAUSES[systemErrorCode(error) ?? ""] ?? error.message;
}

/** Output could not be written. The system's own error names no file, or only a draft of it. */
export class WriteError extends Error {
  constructor(destination: string, reason: string, cause?: Error) {
    super(`cannot write ${destination}: ${reason}`, { cause });
  }
}

/** Does `work`, and blames a failure of the system on `destination`. */
export function writing<T>(destination: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error) || systemErrorCode(error) === undefined) throw error;
    throw new WriteError(destination, systemErrorCause(error), error);
  }
}

/** Whoever reads the output has stopped, as `head` does. A parent process may have made the pipe a socket. */
export function isClosedPipe(error: unknown): boolean {
  return error instanceof WriteError && ["EPIPE", "ECONNRESET"].includes(systemErrorCode(error.cause) ?? "");
}
