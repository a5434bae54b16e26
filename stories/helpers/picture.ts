const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 200" preserveAspectRatio="xMidYMid slice">
<linearGradient id="a" x2="0" y2="1"><stop stop-color="#5b5bd6"/><stop offset=".7" stop-color="#ffa98f"/></linearGradient>
<path fill="url(#a)" d="M0 0h320v200H0z"/><circle cx="196" cy="92" r="24" fill="#fff1d6"/>
<path fill="#5a4a9c" d="M0 140l70-56 62 52 44-28 70 40 74-36v88H0z"/>
<path fill="#2f2a66" d="M0 172l96-40 104 44 120-26v50H0z"/></svg>`;

/** A landscape for stories and tests, which may not depend on the network. */
export const PICTURE = `data:image/svg+xml,${encodeURIComponent(SVG)}`;
