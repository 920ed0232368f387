"use client"
const smile = "😀😀" /* 🎉 */

// @Debuggable({ name: "Fröhlich 😀" })
class Mood {
  größe = ""
  ändern(text) { this.größe = text + smile } // trailing
}

export default (effect) => effect(new Mood().ändern("é"))

/* log
1 Fröhlich 😀 ändern(é)
2<1 Fröhlich 😀 größe: é😀😀
*/
