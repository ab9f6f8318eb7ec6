import { defineGridFeature } from '/dist/mullion.js';

defineGridFeature('heat', {
  columnOptions: ['heat'],
  create(context) {
    let isOn = true;
    const toggle = () => {
      isOn = !isOn;
      context.repaint();
    };
    return {
      drawCell({ element, column, value }) {
        const top = isOn && column.config.heat;
        const share = Math.min(1, value / top);
        const tint = `rgb(40 120 255 / ${share * 0.45})`;
        element.style.backgroundImage = top
          ? `linear-gradient(${tint} 0 0)`
          : '';
      },
      menuEntries: ({ config }) => [
        config.heat && {
          text: 'Shade',
          type: 'checkbox',
          checked: isOn,
          run: toggle,
        },
      ],
    };
  },
});
