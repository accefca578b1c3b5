/** The page holds no text of the user's, and may load only our script and style sheet. */
export function viewerPage(script: string, style: string, origin: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${origin}; style-src ${origin}">
<link rel="stylesheet" href="${style}">
<title>Waveforms</title>
</head>
<body><script src="${script}"></script></body>
</html>`;
}
