// Stand-ins for those of Babel's helpers that need what Espruino lacks. Each has the name and the
// contract of the one that it replaces. An iterable is an array-like or an object with `next`.
/* eslint-disable @typescript-eslint/no-unused-vars */

function toArray(items) {
  var array = [];
  if (items.next) {
    for (var step = items.next(); !step.done; step = items.next()) array.push(step.value);
  } else {
    for (var index = 0; index < items.length; index++) array.push(items[index]);
  }
  return array;
}

function slicedToArray(items, count) {
  if (!items.next) return items;
  var array = [];
  while (array.length < count) {
    var step = items.next();
    if (step.done) return array;
    array.push(step.value);
  }
  if (items.return) items.return();
  return array;
}

function createForOfIteratorHelper(items) {
  return {
    index: 0,
    isOpen: false,
    s: function () {},
    n: function () {
      if (!items.next) return { done: this.index >= items.length, value: items[this.index++] };
      this.isOpen = false;
      var step = items.next();
      this.isOpen = !step.done;
      return step;
    },
    e: function (error) {
      this.f();
      throw error;
    },
    f: function () {
      if (this.isOpen && items.return) items.return();
      this.isOpen = false;
    },
  };
}

function toPropertyKey(key) {
  return String(key);
}

function createClass(constructor, members, staticMembers) {
  [members, staticMembers].forEach(function (list, isStatic) {
    (list || []).forEach(function (member) {
      var owner = isStatic ? constructor : constructor.prototype;
      if ("value" in member) owner[member.key] = member.value;
      else Object.defineProperty(owner, member.key, member);
    });
  });
  return constructor;
}

function inheritsLoose(child, parent) {
  child.prototype = Object.create(parent.prototype);
  child.prototype.constructor = child;
  // Espruino's functions inherit from no other function, so static members are copied.
  for (var key in parent) if (key !== "prototype" && key !== "__proto__") child[key] = parent[key];
  child.__proto__ = parent;
}

function wrapNativeSuper(Native) {
  function Wrapper() {
    // Espruino's own constructors return a new object, and need no `new`.
    var instance = Native.apply(this, arguments) || this;
    instance.__proto__ = this.__proto__;
    return instance;
  }
  Wrapper.prototype = Object.create(Native.prototype);
  // Espruino finds a built-in method only on a direct instance.
  Wrapper.prototype.toString = new Native().toString;
  return Wrapper;
}

function getPrototypeOf(object) {
  return object.__proto__;
}

function construct(constructor, values) {
  var instance = Object.create(constructor.prototype);
  return constructor.apply(instance, values) || instance;
}
