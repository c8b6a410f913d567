// <coupling-configurator> puts the page into a shop. A plain script, so that it loads from any origin without CORS.
(() => {
  const service = new URL("..", document.currentScript.src);
  const ATTRIBUTES = ["lang", "accent", "task", "families", "code", "units"];
  const EVENTS = ["coupling-cart", "coupling-quote"];
  const FIRST_HEIGHT = 640;
  const PATIENCE_MS = 10_000;

  class CouplingConfigurator extends HTMLElement {
    static observedAttributes = ATTRIBUTES;
    #frame = document.createElement("iframe");
    #complaint;

    constructor() {
      super();
      this.attachShadow({ mode: "open" });
      Object.assign(this.#frame.style, { display: "block", width: "100%", height: `${FIRST_HEIGHT}px`, border: "0" });
      this.#frame.allow = "clipboard-write";
    }

    connectedCallback() {
      this.style.display ||= "block";
      addEventListener("message", this.#receive);
      this.#load();
    }

    disconnectedCallback() {
      removeEventListener("message", this.#receive);
      clearTimeout(this.#complaint);
      this.#frame.remove();
    }

    attributeChangedCallback(_name, before, now) {
      if (this.#frame.isConnected && before !== now) this.#load();
    }

    #load() {
      const given = ATTRIBUTES.filter((name) => this.getAttribute(name)).map((name) => [name, this.getAttribute(name)]);
      const lang = this.closest("[lang]")?.lang.slice(0, 2).toLowerCase();
      const parameters = new URLSearchParams({ ...Object.fromEntries(given), ...(lang && { lang }), shop: location.origin });
      // A frame that is put in afresh adds nothing to the history, as one that navigates would.
      this.#frame.remove();
      Object.assign(this.#frame, { src: new URL(`?${parameters}`, service), title: lang === "de" ? "Kupplungskonfigurator" : "Coupling configurator" });
      this.shadowRoot.append(this.#frame);
      clearTimeout(this.#complaint);
      this.#complaint = setTimeout(() => console.warn(`couplings: no answer from ${service}. Is ${location.origin} in COUPLINGS_EMBED_ORIGINS?`), PATIENCE_MS);
    }

    #receive = ({ source, origin, data }) => {
      if (source !== this.#frame.contentWindow || origin !== service.origin) return;
      clearTimeout(this.#complaint);
      if (data.type === "height") this.#frame.style.height = `${data.detail}px`;
      else if (data.type === "top" && this.getBoundingClientRect().top < 0) this.scrollIntoView();
      else if (EVENTS.includes(data.type)) this.dispatchEvent(new CustomEvent(data.type, { detail: data.detail, bubbles: true, composed: true }));
    };
  }

  if (!customElements.get("coupling-configurator")) customElements.define("coupling-configurator", CouplingConfigurator);
})();
