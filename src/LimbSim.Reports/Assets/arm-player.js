// Plays what ArmPlayer.DataOf gives, inside a container. Its styles are in report.css.
window.limbsimPlayer = (() => {
  "use strict";
  const WINDOW_S = 4, NOW_SHARE = 0.5, TRAIL_S = 0.8, RING_RADIUS = 9, HEADING_HEIGHT = 24, AXIS_HEIGHT = 40;

  function add(parent, tag, attributes = {}, text = "") {
    const space = tag === "svg" ? "http://www.w3.org/2000/svg" : parent.namespaceURI;
    const element = set(document.createElementNS(space, tag), attributes);
    element.textContent = text;
    return parent.appendChild(element);
  }

  function set(element, attributes) {
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element;
  }

  // Shares from 0 to 1, sent as one byte each.
  const unpack = text => Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), letter => letter.charCodeAt(0) / 255);
  const listed = points => points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  const between = (from, to, share) => from.map((value, axis) => value + share * (to[axis] - value));
  const distance = (from, to) => Math.hypot(to[0] - from[0], to[1] - from[1]);
  const spoken = name => name.replace(/_Nm$/, "").replaceAll("_", " ");
  const shortened = name => name.length > 22 ? name.slice(0, 21) + "…" : name;
  const kindOf = muscle => muscle.isFlexor ? "flexor" : "extensor";
  const lightUp = (element, glow) => element.setAttribute("fill-opacity", (0.07 + 0.93 * glow).toFixed(2));

  // The arm's frames, in the order of ArmFrame. Each turns a place along and across the limb into one on the screen.
  function framesOf(arm, [shoulderDeg, elbowDeg]) {
    const frame = ([x, y], degrees) => {
      const radians = (degrees - (arm.hangs ? 90 : 0)) * Math.PI / 180, cos = Math.cos(radians), sin = Math.sin(radians);
      return (along, across) => [x + along * cos - across * sin, y - along * sin - across * cos];
    };
    const upper = frame([0, 0], shoulderDeg), elbow = upper(arm.lengths[0], 0);
    return [frame([0, 0], 0), frame([0, 0], shoulderDeg / 2), upper, frame(elbow, shoulderDeg + elbowDeg / 2), frame(elbow, shoulderDeg + elbowDeg)];
  }

  const jointsOf = (arm, frames) => [[0, 0], frames[4](0, 0), frames[4](arm.lengths[1], 0)];

  // A spindle with a tendon at each end, as ArmPose.Outline draws it. It swells as it is excited.
  function outline(muscle, frames, glow) {
    let path = muscle.points.map(([frame, along, across]) => frames[frame](along, across));
    for (let pass = 0; pass < 3; pass++) {
      const cut = path.slice(1).flatMap((point, i) => [between(path[i], point, 0.25), between(path[i], point, 0.75)]);
      path = [path[0], ...cut, path.at(-1)];
    }

    let length = 0;
    const reached = path.map((point, i) => length += distance(path[Math.max(0, i - 1)], point));
    const [from, to] = muscle.belly;
    const side = sign => path.map(([x, y], i) => {
      const before = path[Math.max(0, i - 1)], after = path[Math.min(path.length - 1, i + 1)];
      const share = Math.min(1, Math.max(0, (reached[i] / length - from) / (to - from)));
      const width = 0.4 + muscle.halfWidth * (0.7 + 0.3 * glow) * Math.sin(Math.PI * share);
      const scale = sign * width / (distance(before, after) || 1);
      return [x - scale * (after[1] - before[1]), y + scale * (after[0] - before[0])];
    });
    return listed([...side(1), ...side(-1).reverse()]);
  }

  // Returns the corners of what it draws.
  function drawTrunk(svg, hangs) {
    const [x, y, width, height] = hangs ? [-46, -38, 92, 230] : [-200, -30, 224, 60];
    add(svg, "rect", { class: "player-body", x, y, width, height, rx: 30 });
    add(svg, "path", { class: "player-head", d: hangs ? "M30,-80 l11,11 l-12,4 z" : "M-148,-26 l9,-13 l9,13 z" });
    add(svg, "circle", { class: "player-head", cx: hangs ? 2 : -139, cy: hangs ? -72 : 0, r: 30 });
    return hangs ? [[-50, -90], [50, 170]] : [[-180, -50], [40, 55]];
  }

  function drawTargets(svg, targets) {
    const labelled = [];
    return targets.map(([x, y], index) => {
      // Targets can coincide, so a name goes on the first side that is free.
      const places = [[x, y - 14], [x, y + 24], [x + 24, y + 5], [x - 24, y + 5]];
      const place = places.find(([a, b]) => labelled.every(([c, d]) => Math.abs(a - c) > 26 || Math.abs(b - d) > 14));
      const group = add(svg, "g", { class: "truth" });
      if (place) {
        labelled.push(place);
        add(group, "text", { x: place[0], y: place[1], "text-anchor": "middle" }, `S${index + 1}`);
      }

      return add(group, "circle", { class: "player-glow", cx: x, cy: y, r: RING_RADIUS });
    });
  }

  // Returns the function that shows a frame.
  function drawArm(view, data, muscles, gates, showsTruth) {
    const arm = data.arm;
    add(view, "p", { class: "player-title" }, `The arm, from ${arm.hangs ? "the side" : "above"}`);
    const svg = add(view, "svg", { class: "player-arm", role: "img", "aria-label": "The simulated arm" });
    const posture = frame => framesOf(arm, arm.anglesDeg.map(angles => angles[frame]));
    const poses = arm.anglesDeg[0].map((_, frame) => jointsOf(arm, posture(frame)));
    const targets = showsTruth ? arm.targetsDeg.map(angles => jointsOf(arm, framesOf(arm, angles))[2]) : [];
    const elbowRoom = poses.flatMap(([, [x, y]]) => [[x - 20, y - 20], [x + 20, y + 20]]);
    const everywhere = [...drawTrunk(svg, arm.hangs), ...poses.flat(), ...elbowRoom, ...targets];
    const [left, top] = [0, 1].map(axis => Math.min(...everywhere.map(point => point[axis])) - 36);
    const [right, bottom] = [0, 1].map(axis => Math.max(...everywhere.map(point => point[axis])) + 36);
    svg.setAttribute("viewBox", [left, top, right - left, bottom - top].join(" "));

    const [skin, bone] = ["player-skin", "player-bone"].map(name => add(svg, "polyline", { class: name }));
    const rings = drawTargets(svg, targets);
    const trail = add(svg, "polyline", { class: "player-trail" });
    const pins = ["joint", "joint", "hand"].map(name => add(svg, "circle", { class: `player-${name}`, r: name === "hand" ? 10 : 7 }));

    // Muscles of two joints come last in the list, and pass under the others.
    const drawn = muscles.filter(muscle => muscle.points.length > 0).reverse().map(muscle => {
      const group = add(svg, "g", { class: kindOf(muscle) });
      add(group, "title", {}, spoken(muscle.name) + (muscle.channel < 0 ? " (not recorded)" : ""));
      muscle.parts.push(group);
      return [muscle, add(group, "polygon", { class: "player-flesh" }), add(group, "polygon", { class: "player-glow" })];
    });

    const key = add(view, "p", { class: "player-key" });
    for (const kind of new Set(drawn.map(([muscle]) => kindOf(muscle)).sort().reverse())) add(key, "span", { class: kind }, kind + "s");
    if (targets.length > 0) add(key, "span", { class: "truth" }, "controllers' targets");
    if (drawn.length > 0) add(key, "div", {}, "Point at a muscle to find its channel.");

    return frame => {
      const frames = posture(frame);
      for (const line of [skin, bone]) line.setAttribute("points", listed(poses[frame]));
      pins.forEach((pin, joint) => set(pin, { cx: poses[frame][joint][0], cy: poses[frame][joint][1] }));
      trail.setAttribute("points", listed(poses.slice(Math.max(0, frame - TRAIL_S * data.framesPerS), frame + 1).map(pose => pose[2])));
      rings.forEach((ring, index) => lightUp(ring, Math.min(1, 1.6 * (gates[index]?.[frame] ?? 0))));
      for (const [muscle, flesh, light] of drawn) {
        const glow = muscle.glow[frame] ?? 0, points = outline(muscle, frames, glow);
        flesh.setAttribute("points", points);
        lightUp(set(light, { points }), glow);
      }
    };
  }

  // The gates over the recording, on one axis of time. Returns the function that shows a frame.
  function drawLanes(view, data, muscles, gates) {
    const names = data.channels.map(channel => shortened(spoken(channel.name)));
    const width = Math.max(360, Math.min(900, view.clientWidth || 480));
    const left = Math.max(60, 30 + 6.8 * Math.max(...names.map(name => name.length))), span = width - left - 10;
    const perS = span / WINDOW_S, nowX = left + NOW_SHARE * span;
    const gateHeight = gates.length > 3 ? 16 : 32, laneHeight = Math.max(19, Math.min(90, 250 / names.length));
    const gatesBottom = gates.length > 0 ? HEADING_HEIGHT + gates.length * gateHeight + 8 : 0;
    const lanesTop = gatesBottom + HEADING_HEIGHT, bottom = lanesTop + names.length * laneHeight;
    const title = data.isEmg ? "EMG, as recorded" : "Joint torques, as recorded";
    const svg = add(view, "svg", { viewBox: `0 0 ${width} ${bottom + AXIS_HEIGHT}`, role: "img", "aria-label": title });
    const moving = [], lamps = [];

    // Each lane is a window on a strip that slides under it.
    function addLane(kind, name, top, height) {
      const lane = add(svg, "g", { class: kind });
      add(lane, "rect", { class: "player-band", y: top, width, height });
      add(lane, "text", { x: left - 22, y: top + height / 2 + 4.5, "text-anchor": "end" }, name);
      moving.push(add(add(lane, "svg", { x: left, y: top, width: span, height }), "g"));
      return [lane, moving.at(-1)];
    }

    const addLamp = (lane, y, glow) => lamps.push([add(lane, "circle", { class: "player-glow", cx: left - 11, cy: y, r: 5 }), glow]);
    const addHeading = (parent, top, text) => add(parent, "text", { class: "player-heading", y: top + 15 }, text);

    if (gates.length > 0) addHeading(add(svg, "g", { class: "truth" }), 0, "True commands (gates), hidden from the analysis");
    gates.forEach((gate, index) => {
      const top = HEADING_HEIGHT + index * gateHeight;
      const [lane, strip] = addLane("truth", `S${index + 1}`, top, gateHeight);
      const points = gate.map((share, frame) => [frame * perS / data.framesPerS, (gateHeight - 1) * (1 - share)]);
      add(strip, "polygon", { class: "player-gate", points: listed([[0, gateHeight - 0.4], ...points, [points.at(-1)[0], gateHeight - 0.4]]) });
      addLamp(lane, top + gateHeight / 2, gate.map(share => Math.min(1, 1.6 * share)));
    });

    addHeading(svg, gatesBottom, title);
    data.channels.forEach((channel, index) => {
      const muscle = muscles.find(each => each.channel === index), top = lanesTop + index * laneHeight;
      const [lane, strip] = addLane(muscle ? kindOf(muscle) : "", names[index], top, laneHeight);
      const perPoint = perS / (2 * data.columnsPerS), piece = 2 * data.columnsPerS;
      const points = unpack(channel.extremes).map((share, i) => [i * perPoint, laneHeight * (0.98 - 0.96 * share)]);

      // In pieces, so that the browser can skip those out of sight.
      for (let first = 0; first < points.length; first += piece) {
        add(strip, "polyline", { class: data.isEmg ? "player-trace" : "player-trace smooth", points: listed(points.slice(first, first + piece + 1)) });
      }

      if (muscle) {
        muscle.parts.push(lane);
        addLamp(lane, top + laneHeight / 2, muscle.glow);
      }
    });

    for (const [from, to] of [[HEADING_HEIGHT, gatesBottom - 8], [lanesTop, bottom]].filter(([from, to]) => to > from)) {
      add(svg, "rect", { class: "player-future", x: nowX, y: from, width: left + span - nowX, height: to - from });
      add(svg, "line", { class: "player-now", x1: nowX, x2: nowX, y1: from, y2: to });
    }

    add(svg, "line", { class: "player-rule", x1: left, x2: left + span, y1: bottom + 2, y2: bottom + 2 });
    for (let second = -NOW_SHARE * WINDOW_S; second <= (1 - NOW_SHARE) * WINDOW_S; second++) {
      add(svg, "text", { x: nowX + second * perS, y: bottom + 18, "text-anchor": "middle" }, second === 0 ? "now" : String(second).replace("-", "−"));
    }

    add(svg, "text", { x: nowX, y: bottom + 35, "text-anchor": "middle" }, "Time from now (s)");
    return frame => {
      const shift = `translate(${(NOW_SHARE * span - frame * perS / data.framesPerS).toFixed(1)})`;
      for (const strip of moving) strip.setAttribute("transform", shift);
      for (const [lamp, glow] of lamps) lightUp(lamp, glow[frame] ?? 0);
    };
  }

  // Pointing at a muscle or at its lane marks both.
  function link({ parts }) {
    const mark = isPicked => () => parts.forEach(part => part.classList.toggle("picked", isPicked));
    for (const part of parts) {
      part.addEventListener("pointerenter", mark(true));
      part.addEventListener("pointerleave", mark(false));
    }
  }

  return (container, data, { autoplay = false, showsTruth = true, startS } = {}) => {
    const root = add(container, "div", { class: "player" }), views = add(root, "div", { class: "player-views" });
    const [armView, lanesView] = [data.arm, true].map(isShown => isShown && add(views, "div", { class: "player-view" }));
    const gates = showsTruth ? data.gates.map(unpack) : [];

    // Without the truth, a muscle shows only what its electrode gives away.
    const muscles = (data.arm?.muscles ?? []).map(muscle => ({ ...muscle, parts: [], glow: showsTruth || muscle.channel >= 0 ? unpack(muscle.glow) : [] }));
    const painters = [drawLanes(lanesView, data, muscles, gates)];
    if (armView) painters.push(drawArm(armView, data, muscles, gates, showsTruth));
    muscles.forEach(link);

    const lastFrame = data.frameCount - 1, controls = add(root, "div", { class: "player-controls" });
    const button = add(controls, "button", { type: "button" }, "Play");
    const slider = add(controls, "input", { type: "range", min: 0, max: lastFrame, "aria-label": "Time" });
    const clock = add(controls, "span");
    let shown = -1, request = null;

    function show(frame) {
      if (frame === shown) return;
      shown = frame;
      for (const paint of painters) paint(frame);
      slider.value = frame;
      clock.textContent = `${(frame / data.framesPerS).toFixed(2)} s`;
      slider.setAttribute("aria-valuetext", clock.textContent);
    }

    function pause() {
      cancelAnimationFrame(request);
      request = null;
      button.textContent = "Play";
    }

    function play() {
      const fromFrame = shown === lastFrame ? 0 : shown, fromMs = performance.now();
      const tick = () => {
        const frame = fromFrame + Math.floor((performance.now() - fromMs) * data.framesPerS / 1000);
        const isHidden = container.offsetParent === null;
        if (!isHidden) show(autoplay ? frame % data.frameCount : Math.min(frame, lastFrame));
        if (autoplay || frame < lastFrame) request = requestAnimationFrame(tick); else pause();
      };
      button.textContent = "Pause";
      tick();
    }

    button.addEventListener("click", () => request === null ? play() : pause());
    slider.addEventListener("input", () => { pause(); show(Number(slider.value)); });
    show(Number.isFinite(startS) ? Math.min(lastFrame, Math.max(0, Math.round(startS * data.framesPerS))) : data.stillFrame);
    if (autoplay && !matchMedia("(prefers-reduced-motion: reduce)").matches) play();
    return {
      dispose() { pause(); root.remove(); },
      timeS: () => shown / data.framesPerS,
      isPlaying: () => request !== null,
    };
  };
})();
