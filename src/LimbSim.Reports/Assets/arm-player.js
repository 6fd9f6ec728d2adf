(() => {
  "use strict";
  const byId = id => document.getElementById(id);
  const data = JSON.parse(byId("arm-data").textContent);
  const [armView, gateView, play, scrub, clock] = ["arm-view", "gate-view", "arm-play", "arm-scrub", "arm-time"].map(byId);
  const lastFrame = Number(scrub.max);
  const truth = "var(--truth)";

  function add(parent, tag, attributes, text) {
    const element = document.createElementNS(parent.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    if (text) element.textContent = text;
    return parent.appendChild(element);
  }

  // Shoulder, elbow and hand, with the whole arm 300 units long. Under gravity, 0 degrees hangs down.
  const unitsPerM = 300 / (data.lengthsM[0] + data.lengthsM[1]);
  function joints([shoulderDeg, elbowDeg]) {
    const points = [[0, 0]];
    [shoulderDeg, shoulderDeg + elbowDeg].forEach((degrees, link) => {
      const radians = (degrees - (data.hangs ? 90 : 0)) * Math.PI / 180, length = data.lengthsM[link] * unitsPerM;
      points.push([points[link][0] + length * Math.cos(radians), points[link][1] - length * Math.sin(radians)]);
    });
    return points;
  }

  const poses = data.anglesDeg[0].map((shoulderDeg, frame) => joints([shoulderDeg, data.anglesDeg[1][frame]]));
  const targets = data.targetsDeg.map(posture => joints(posture)[2]);
  const everywhere = poses.flat().concat(targets);
  const [left, top] = [0, 1].map(axis => Math.min(...everywhere.map(point => point[axis])) - 45);
  const [right, bottom] = [0, 1].map(axis => Math.max(...everywhere.map(point => point[axis])) + 45);
  armView.setAttribute("viewBox", [left, top, right - left, bottom - top]);

  const limb = { fill: "none", "stroke-width": 12, "stroke-linecap": "round", "stroke-linejoin": "round" };
  add(armView, "polyline", { ...limb, stroke: "#e8e8e8", points: joints(data.restDeg) });
  const rings = targets.map(([x, y], index) => {
    add(armView, "text", { x, y: y - 15, "font-size": 14, "text-anchor": "middle" }, `S${index + 1}`);
    return add(armView, "circle", { cx: x, cy: y, r: 10, stroke: truth, "stroke-width": 2, fill: truth });
  });
  const trail = add(armView, "polyline", { fill: "none", stroke: "#999", "stroke-width": 1.5 });
  const arm = add(armView, "polyline", { ...limb, id: "arm-links", stroke: "#333" });
  const pins = [0, 1, 2].map(() => add(armView, "circle", { r: 3.5, fill: "#fff" }));
  add(armView, "text", { x: 0, y: data.hangs ? -14 : 26, "font-size": 14, "text-anchor": "middle" }, "shoulder");

  const [laneLeft, laneWidth, laneHeight, reach] = [44, 416, 330 / data.gates.length, 3 * data.framesPerS];
  const highest = data.gates.reduce((most, gate) => Math.max(most, ...gate), 0.01);
  const lanes = data.gates.map((_, lane) => {
    add(gateView, "text", { x: laneLeft - 10, y: (lane + 0.7) * laneHeight, "font-size": 14, "text-anchor": "end" }, `S${lane + 1}`);
    return add(gateView, "polygon", { fill: truth, "fill-opacity": 0.35, stroke: truth });
  });
  add(gateView, "line", { x1: laneLeft + laneWidth / 2, x2: laneLeft + laneWidth / 2, y1: 0, y2: 336, stroke: "#222" });
  for (let second = -3; second <= 3; second++) {
    add(gateView, "text", { x: laneLeft + laneWidth * (second + 3) / 6, y: 352, "font-size": 14, "text-anchor": "middle" }, String(second));
  }
  add(gateView, "text", { x: laneLeft + laneWidth / 2, y: 373, "font-size": 14, "text-anchor": "middle" }, "Gates, by time from now (s)");

  function show(frame) {
    arm.setAttribute("points", poses[frame]);
    pins.forEach((pin, joint) => ["cx", "cy"].forEach((name, axis) => pin.setAttribute(name, poses[frame][joint][axis])));
    trail.setAttribute("points", poses.slice(Math.max(0, frame - data.framesPerS), frame + 1).map(pose => pose[2]));
    data.gates.forEach((gate, lane) => {
      const floor = (lane + 1) * laneHeight, points = [[laneLeft, floor]];
      for (let offset = -reach; offset <= reach; offset++) {
        points.push([laneLeft + laneWidth * (offset + reach) / (2 * reach), floor - 0.95 * laneHeight * (gate[frame + offset] ?? 0) / highest]);
      }
      lanes[lane].setAttribute("points", [...points, [laneLeft + laneWidth, floor]]);
      rings[lane]?.setAttribute("fill-opacity", Math.min(1, gate[frame]));
    });
    scrub.value = frame;
    clock.textContent = `${(frame / data.framesPerS).toFixed(2)} s`;
  }

  let request = null;
  function pause() {
    cancelAnimationFrame(request);
    request = null;
    play.textContent = "Play";
  }

  function start() {
    const fromFrame = Number(scrub.value) % lastFrame, fromMs = performance.now();
    const tick = () => {
      const frame = Math.min(lastFrame, fromFrame + Math.floor((performance.now() - fromMs) * data.framesPerS / 1000));
      show(frame);
      if (frame < lastFrame) request = requestAnimationFrame(tick); else pause();
    };
    play.textContent = "Pause";
    tick();
  }

  play.addEventListener("click", () => request === null ? start() : pause());
  scrub.addEventListener("input", () => { pause(); show(Number(scrub.value)); });
  show(0);
})();
